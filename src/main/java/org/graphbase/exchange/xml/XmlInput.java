package org.graphbase.exchange.xml;

import javax.xml.stream.XMLStreamException;
import org.graphbase.exchange.common.Entities;

/** An XML document, in the form that one of the two parsers takes. */
public abstract class XmlInput {
  private XmlInput() {}

  /**
   * A file's undecoded bytes, for the quick parser. That may give up with {@link PlainXml.Unusual}.
   */
  public static XmlInput ofBytes(byte[] file) {
    return new XmlInput() {
      @Override
      XmlEvents events() {
        return new PlainXml(file);
      }
    };
  }

  /** A decoded text, for the JDK's parser. */
  public static XmlInput ofText(String text) {
    return new XmlInput() {
      @Override
      XmlEvents events() throws XMLStreamException {
        Entities.refuseCustom(text);
        return XmlParsers.events(declarationFirst(text));
      }
    };
  }

  abstract XmlEvents events() throws XMLStreamException;

  /**
   * Moves leading blank lines to after the XML declaration, which must come first. Later lines keep
   * their numbers.
   */
  private static String declarationFirst(String text) {
    String body = text.stripLeading();
    int end = body.startsWith("<?xml") ? body.indexOf("?>") + 2 : 0;
    return end < 2 || body.length() == text.length()
        ? text
        : body.substring(0, end)
            + text.substring(0, text.length() - body.length())
            + body.substring(end);
  }
}
