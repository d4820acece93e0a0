/** Counts in floating point, with proven bounds on their errors. */
@Internal
package org.graphbase.trees.count.estimate;

import org.graphbase.support.Internal;
