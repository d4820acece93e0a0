/** One class for each diagnostic, with its wording, its fixes and its example. */
@Internal
package org.graphbase.document.diagnostics;

import org.graphbase.support.Internal;
