/** What an AMBIT/G program means: its names resolved, and every check that needs no run. */
@Internal
package org.graphbase.ambit.model;

import org.graphbase.support.Internal;
