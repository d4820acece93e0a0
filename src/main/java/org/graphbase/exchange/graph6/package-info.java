/** nauty's graph6, sparse6 and digraph6. */
@Internal
package org.graphbase.exchange.graph6;

import org.graphbase.support.Internal;
