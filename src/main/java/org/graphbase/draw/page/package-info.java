/** A figure as dots, lines and text on a page, and that page as SVG or TikZ. */
@Internal
package org.graphbase.draw.page;

import org.graphbase.support.Internal;
