/** The language of .ambit files: an open file, and the table of its features and commands. */
@Internal
package org.graphbase.server.ambit;

import org.graphbase.support.Internal;
