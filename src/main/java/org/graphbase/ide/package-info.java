/**
 * What an editor may ask about an open file, with plain data in and out. The language server
 * converts between this and LSP, and never looks behind it. Start with {@link
 * org.graphbase.ide.Buffer}.
 */
@Internal
package org.graphbase.ide;

import org.graphbase.support.Internal;
