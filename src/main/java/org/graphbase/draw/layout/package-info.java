/** Where the vertices go. Every layout gives the same points on every machine. */
@Internal
package org.graphbase.draw.layout;

import org.graphbase.support.Internal;
