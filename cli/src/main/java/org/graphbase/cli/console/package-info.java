/** The process's standard streams, signals and exit status. */
@Internal
package org.graphbase.cli.console;

import org.graphbase.support.Internal;
