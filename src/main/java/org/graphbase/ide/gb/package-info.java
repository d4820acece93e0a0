/** The editor's features for .gb files. */
@Internal
package org.graphbase.ide.gb;

import org.graphbase.support.Internal;
