/** Changes to the text of an AMBIT/G program that touch several places. */
@Internal
package org.graphbase.ambit.edit;

import org.graphbase.support.Internal;
