/** Edits to records and to the checksum line, from which fixes and structural changes are built. */
@Internal
package org.graphbase.document.edit;

import org.graphbase.support.Internal;
