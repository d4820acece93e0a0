/** The commands that describe and run a program. */
@Internal
package org.graphbase.server.ambit.actions;

import org.graphbase.support.Internal;
