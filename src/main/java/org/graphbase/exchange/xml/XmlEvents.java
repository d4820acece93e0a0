package org.graphbase.exchange.xml;

import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** What {@link XmlCursor} needs of a parser. */
interface XmlEvents {
  /** Moves on, and returns one of {@link XMLStreamConstants}. */
  int next() throws XMLStreamException;

  /** The name of the element that has just begun, with any prefix. */
  String name();

  @Nullable String attribute(String name);

  String text();

  int line();
}
