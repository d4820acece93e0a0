/** The language of .gb files: an open file, which hands each request to its feature. */
@Internal
package org.graphbase.server.gb;

import org.graphbase.support.Internal;
