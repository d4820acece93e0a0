/** The editor's features for AMBIT/G programs. */
@Internal
package org.graphbase.ide.ambit;

import org.graphbase.support.Internal;
