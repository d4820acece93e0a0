/** Graphviz's DOT language. */
@Internal
package org.graphbase.exchange.dot;

import org.graphbase.support.Internal;
