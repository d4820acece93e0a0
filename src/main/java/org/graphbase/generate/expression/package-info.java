/** Reads the text of a generator expression into terms, each with its range in the text. */
@Internal
package org.graphbase.generate.expression;

import org.graphbase.support.Internal;
