/** The language server. Its LSP commands are a contract; its classes are not. */
@Internal
package org.graphbase.server;

import org.graphbase.support.Internal;
