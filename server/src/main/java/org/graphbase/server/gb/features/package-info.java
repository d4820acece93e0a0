/** One small handler for each LSP feature of a .gb file. All of them work while it has errors. */
@Internal
package org.graphbase.server.gb.features;

import org.graphbase.support.Internal;
