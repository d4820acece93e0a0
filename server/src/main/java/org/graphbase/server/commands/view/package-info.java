/** What an editor needs in order to draw a graph, and to let the user work in the drawing. */
@Internal
package org.graphbase.server.commands.view;

import org.graphbase.support.Internal;
