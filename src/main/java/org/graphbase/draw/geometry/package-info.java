/** Points and boxes in the plane, and an index of what is near a place. */
@Internal
package org.graphbase.draw.geometry;

import org.graphbase.support.Internal;
