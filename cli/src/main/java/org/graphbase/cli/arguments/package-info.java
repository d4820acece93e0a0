/**
 * Declaring what a command takes, and the parser, help and completion that follow from that.
 *
 * <p>Every call pays for this package at start-up, so it uses no reflection, lambdas or regular
 * expressions. A general parsing library adds over half of the JVM's own start.
 */
@Internal
package org.graphbase.cli.arguments;

import org.graphbase.support.Internal;
