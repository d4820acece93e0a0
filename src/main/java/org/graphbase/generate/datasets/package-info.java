/** The generators that draw on Knuth's data files, each beside the reader of its file. */
@Internal
package org.graphbase.generate.datasets;

import org.graphbase.support.Internal;
