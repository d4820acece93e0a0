/** Restores and saves correct files at the speed of C. Explaining a wrong file is not its job. */
@Internal
package org.graphbase.format;

import org.graphbase.support.Internal;
