/** Declaring what a command takes, and the parser, help and completion that follow from that. */
@Internal
package org.graphbase.cli.arguments;

import org.graphbase.support.Internal;
