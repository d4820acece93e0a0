/** Collects what a reader finds, and lays it out as the C library would build it. */
@Internal
package org.graphbase.exchange.builder;

import org.graphbase.support.Internal;
