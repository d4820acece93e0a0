/** The DIMACS formats for edges and for shortest paths. */
@Internal
package org.graphbase.exchange.dimacs;

import org.graphbase.support.Internal;
