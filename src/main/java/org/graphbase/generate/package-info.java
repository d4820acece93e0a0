/**
 * The graph generators of the Stanford GraphBase, which give the C library's graphs record for
 * record. {@link org.graphbase.generate.Generators} is the entry point.
 *
 * <p>An expression is read into terms, each call is bound to its declaration in the catalog, and
 * the generator turns its arguments into a recipe. Only when the whole expression has a recipe that
 * fits the limits and the heap is anything built.
 */
package org.graphbase.generate;
