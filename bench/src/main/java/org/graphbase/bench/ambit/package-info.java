/** The AMBIT/G interpreter against the same garbage collector written directly in Java. */
package org.graphbase.bench.ambit;
