/**
 * Binds a call to its generator, checks its arguments, and bounds the size of its graph before
 * anything is built.
 */
@Internal
package org.graphbase.generate.plan;

import org.graphbase.support.Internal;
