/** JMH benchmarks of the hot loops, in a warm JVM. */
package org.graphbase.bench.loops;
