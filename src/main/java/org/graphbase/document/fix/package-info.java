/** The fixes for a document's problems: a class for each family, found by the problem's code. */
@Internal
package org.graphbase.document.fix;

import org.graphbase.support.Internal;
