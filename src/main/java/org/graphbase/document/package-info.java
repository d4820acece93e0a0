/**
 * A .gb file that is being edited: its text, records and problems. docs/architecture.md explains
 * how an edit comes to cost the same in a file of any size.
 */
@Internal
package org.graphbase.document;

import org.graphbase.support.Internal;
