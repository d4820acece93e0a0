/** The files behind the editor's texts: which one a URI names, and how its bytes are saved. */
@Internal
package org.graphbase.server.disk;

import org.graphbase.support.Internal;
