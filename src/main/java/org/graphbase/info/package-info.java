/** Describes a graph in words. */
@Internal
package org.graphbase.info;

import org.graphbase.support.Internal;
