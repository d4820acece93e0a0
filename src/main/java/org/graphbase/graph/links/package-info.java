/**
 * Algorithms on the fields arcs, next and tip alone, so that they serve a graph and a file with
 * errors alike.
 */
@Internal
package org.graphbase.graph.links;

import org.graphbase.support.Internal;
