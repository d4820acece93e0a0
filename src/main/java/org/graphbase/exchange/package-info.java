/**
 * Other graph formats. {@link org.graphbase.exchange.Exchange} is the way in. Each format has a
 * package, whose reader fills an {@code ImportBuilder} and whose writer walks an {@code
 * ExportView}; both tell {@code Notes} what is lost. Those packages do not depend on this one.
 */
package org.graphbase.exchange;
