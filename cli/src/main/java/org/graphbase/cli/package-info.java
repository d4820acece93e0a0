/** The {@code graphbase} command. Its commands and flags are a contract; its classes are not. */
@Internal
package org.graphbase.cli;

import org.graphbase.support.Internal;
