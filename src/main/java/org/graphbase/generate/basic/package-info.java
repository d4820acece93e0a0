/** The generators of GB_BASIC that start from numbers: boards and combinatorial objects. */
@Internal
package org.graphbase.generate.basic;

import org.graphbase.support.Internal;
