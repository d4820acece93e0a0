/** What the rest of a graph says about a wrong link, or about a lost or doubled record. */
@Internal
package org.graphbase.document.inference;

import org.graphbase.support.Internal;
