/**
 * What the generators keep in a graph's utility fields. Each generator takes its {@code util_types}
 * from here. This package uses nothing else of {@code generate}, so a lookup loads no parser.
 */
@Internal
package org.graphbase.generate.meaning;

import org.graphbase.support.Internal;
