/** The networks of Pajek. */
@Internal
package org.graphbase.exchange.pajek;

import org.graphbase.support.Internal;
