/** Tells how an editor saves a file, by comparing its text with the disk. */
@Internal
package org.graphbase.ide.disk;

import org.graphbase.support.Internal;
