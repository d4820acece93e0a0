/**
 * What the formats share: input as text, the view of a graph that writers walk, errors and notes.
 */
@Internal
package org.graphbase.exchange.common;

import org.graphbase.support.Internal;
