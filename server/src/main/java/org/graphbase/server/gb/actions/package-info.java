/** Code actions: quick fixes, edits to the graph, and the commands that are offered anywhere. */
@Internal
package org.graphbase.server.gb.actions;

import org.graphbase.support.Internal;
