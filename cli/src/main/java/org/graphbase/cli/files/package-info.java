/** The files that a call names: reading them, writing them, and placing their problems. */
@Internal
package org.graphbase.cli.files;

import org.graphbase.support.Internal;
