/** Tables with an edge in each row: CSV, TSV and plain edge lists. */
@Internal
package org.graphbase.exchange.edgelist;

import org.graphbase.support.Internal;
