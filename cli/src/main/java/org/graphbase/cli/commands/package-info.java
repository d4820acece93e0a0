/**
 * One class for each command, and {@link org.graphbase.cli.commands.CommandLine}, which lists them.
 */
@Internal
package org.graphbase.cli.commands;

import org.graphbase.support.Internal;
