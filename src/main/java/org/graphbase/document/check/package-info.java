/** Finds a document's problems, and after an edit checks again only the chunks that changed. */
@Internal
package org.graphbase.document.check;

import org.graphbase.support.Internal;
