/** GraphML, the one other format that keeps utility fields. */
@Internal
package org.graphbase.exchange.graphml;

import org.graphbase.support.Internal;
