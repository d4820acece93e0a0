/** The commands that work on a whole graph: restore, generate, count, import and export. */
@Internal
package org.graphbase.server.commands;

import org.graphbase.support.Internal;
