/** Changes to a graph, as the least edits to its text. */
@Internal
package org.graphbase.ide.structure;

import org.graphbase.support.Internal;
