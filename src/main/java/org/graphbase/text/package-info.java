/** Places in text, edits to it, and its encodings: what every language here has in common. */
@Internal
package org.graphbase.text;

import org.graphbase.support.Internal;
