/** Generating graphs from the editor. */
@Internal
package org.graphbase.server.generate;

import org.graphbase.support.Internal;
