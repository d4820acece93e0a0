/** What is known about the client: its settings, its capabilities and its habits. */
@Internal
package org.graphbase.server.client;

import org.graphbase.support.Internal;
