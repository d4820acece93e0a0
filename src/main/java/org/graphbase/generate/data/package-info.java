/** Finds Knuth's data files, checks them, and hands out their lines. */
@Internal
package org.graphbase.generate.data;

import org.graphbase.support.Internal;
