/** Adjacency lists: a row for each vertex, with its neighbours. */
@Internal
package org.graphbase.exchange.adjlist;

import org.graphbase.support.Internal;
