/** The language of .gb files: an open file, and the table of its features and commands. */
@Internal
package org.graphbase.server.gb;

import org.graphbase.support.Internal;
