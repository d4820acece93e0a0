/** Measures the command and the server from outside, beside their peers. */
package org.graphbase.bench;
