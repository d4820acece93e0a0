/** Delaunay triangulations of points with integer coordinates. */
@Internal
package org.graphbase.generate.plane;

import org.graphbase.support.Internal;
