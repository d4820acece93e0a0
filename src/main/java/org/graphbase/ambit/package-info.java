/**
 * AMBIT/G, Christensen's language in which the data is a graph and each statement is a picture of a
 * change to it. {@link org.graphbase.ambit.Program} is the entry point.
 *
 * <p>The package {@code syntax} reads the text, and {@code model} resolves its names and checks it.
 * Here the data is laid out in one array, and each rule is compiled against that layout.
 */
package org.graphbase.ambit;
