/**
 * What the generators keep in a graph's utility fields. Each generator takes its {@code util_types}
 * from here, and hovers, figures and repairs look them up by a graph's id.
 */
@Internal
package org.graphbase.graph.meaning;

import org.graphbase.support.Internal;
