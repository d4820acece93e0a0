/** What an editor needs in order to draw a graph. The editor does the layout. */
@Internal
package org.graphbase.server.commands.view;

import org.graphbase.support.Internal;
