/** The command and the code action "Count spanning trees". */
@Internal
package org.graphbase.server.count;

import org.graphbase.support.Internal;
