/** GEXF, the format of Gephi. */
@Internal
package org.graphbase.exchange.gexf;

import org.graphbase.support.Internal;
