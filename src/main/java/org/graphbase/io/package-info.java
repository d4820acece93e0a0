/** Opening an input, telling its encoding, and writing a file without losing anything. */
@Internal
package org.graphbase.io;

import org.graphbase.support.Internal;
