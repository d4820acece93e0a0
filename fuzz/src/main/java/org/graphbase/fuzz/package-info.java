/** What Jazzer runs on each parser, and what must hold for any input. */
package org.graphbase.fuzz;
