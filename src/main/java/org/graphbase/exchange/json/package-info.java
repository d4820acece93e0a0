/** Node-link JSON, as NetworkX and D3 have it. */
@Internal
package org.graphbase.exchange.json;

import org.graphbase.support.Internal;
