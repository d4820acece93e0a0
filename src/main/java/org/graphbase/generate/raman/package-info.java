/** The Ramanujan graphs of Lubotzky, Phillips and Sarnak. */
@Internal
package org.graphbase.generate.raman;

import org.graphbase.support.Internal;
