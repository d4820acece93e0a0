/** Figures of graphs: where the vertices go, and what they show. */
@Internal
package org.graphbase.draw;

import org.graphbase.support.Internal;
