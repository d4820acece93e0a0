/** The bytes of a document in chunks, which its versions share. Nothing here parses. */
@Internal
package org.graphbase.document.buffer;

import org.graphbase.support.Internal;
