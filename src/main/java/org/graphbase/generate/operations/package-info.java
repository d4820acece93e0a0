/** The generators of GB_BASIC that make a graph from one or two others. */
@Internal
package org.graphbase.generate.operations;

import org.graphbase.support.Internal;
