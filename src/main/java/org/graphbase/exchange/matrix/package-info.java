/** Adjacency matrices: dense in a table, or sparse in Matrix Market's format. */
@Internal
package org.graphbase.exchange.matrix;

import org.graphbase.support.Internal;
