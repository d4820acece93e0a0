/** Small tools that all parts share: wording, memory checks, throttling. */
@Internal
package org.graphbase.support.internal;

import org.graphbase.support.Internal;
