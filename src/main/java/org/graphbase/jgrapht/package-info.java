/**
 * Converts graphs to and from JGraphT. A program that uses this package must itself depend on
 * {@code org.jgrapht:jgrapht-core}.
 */
package org.graphbase.jgrapht;
