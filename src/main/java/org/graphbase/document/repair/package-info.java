/** Which fixes are offered for a problem, and which are applied without asking. */
@Internal
package org.graphbase.document.repair;

import org.graphbase.support.Internal;
