/** What a drawing shows of the data: labels, colours and sizes. */
@Internal
package org.graphbase.draw.style;

import org.graphbase.support.Internal;
