/** Rows and cells, as edge lists, adjacency lists, matrices and tables of vertices have them. */
@Internal
package org.graphbase.exchange.table;

import org.graphbase.support.Internal;
