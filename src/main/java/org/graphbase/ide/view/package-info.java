/** What the drawing in an editor shows of a graph. */
@Internal
package org.graphbase.ide.view;

import org.graphbase.support.Internal;
