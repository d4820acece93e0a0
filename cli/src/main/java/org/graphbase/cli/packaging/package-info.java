/** A step of the build, which is left out of the command's jar. */
@Internal
package org.graphbase.cli.packaging;

import org.graphbase.support.Internal;
