/** The generators of GB_RAND, and the random numbers of GB_FLIP that they draw. */
@Internal
package org.graphbase.generate.random;

import org.graphbase.support.Internal;
