/**
 * Other graph formats. {@link org.graphbase.exchange.Exchange} is the way in. Each reader fills a
 * {@code Draft}, each writer walks an {@code Outgoing}, and both tell {@code Notes} what is lost.
 */
package org.graphbase.exchange;
