/** The Graph Modelling Language. */
@Internal
package org.graphbase.exchange.gml;

import org.graphbase.support.Internal;
