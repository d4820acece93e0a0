/** One small handler for each LSP feature of a program. All of them work while it has errors. */
@Internal
package org.graphbase.server.ambit.features;

import org.graphbase.support.Internal;
