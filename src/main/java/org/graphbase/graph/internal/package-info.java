/** What the command line and the server need to name and describe a graph's parts. */
@Internal
package org.graphbase.graph.internal;

import org.graphbase.support.Internal;
