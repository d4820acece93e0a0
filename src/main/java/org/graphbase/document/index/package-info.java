/**
 * What is kept of all records: their numbers, links and field types. Values are parsed again on
 * demand.
 */
@Internal
package org.graphbase.document.index;

import org.graphbase.support.Internal;
