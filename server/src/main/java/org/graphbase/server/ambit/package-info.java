/** The editor's features and commands for AMBIT/G programs. */
@Internal
package org.graphbase.server.ambit;

import org.graphbase.support.Internal;
