/** The text of an AMBIT/G program as a tree, and the problems that a program can have. */
@Internal
package org.graphbase.ambit.syntax;

import org.graphbase.support.Internal;
