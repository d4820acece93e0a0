/** The use of the grammar: where a file's parts are, and the values of one record. */
@Internal
package org.graphbase.document.syntax;

import org.graphbase.support.Internal;
