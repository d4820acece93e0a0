/** What every handler stands on: the client, the open file, a command's call, and conversions. */
@Internal
package org.graphbase.server.protocol;

import org.graphbase.support.Internal;
