/** Changes to the graph, as the smallest edits to its text that keep everything in it right. */
@Internal
package org.graphbase.document.structure;

import org.graphbase.support.Internal;
