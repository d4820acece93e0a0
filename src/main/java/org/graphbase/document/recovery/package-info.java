/** Finds the original of a damaged file, with its stale checksum as proof. See docs/recovery.md. */
@Internal
package org.graphbase.document.recovery;

import org.graphbase.support.Internal;
