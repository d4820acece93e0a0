/** What the formats in XML share. */
@Internal
package org.graphbase.exchange.xml;

import org.graphbase.support.Internal;
