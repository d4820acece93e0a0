package org.graphbase.exchange.xml;

import java.io.StringReader;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The JDK's XML parser, set up so that it reads the same files on every version of Java. */
final class XmlParsers {
  /**
   * Java 24 lowered these limits, and counts each escaped character towards those on entities.
   * Without a document type no entity can expand, and the reader bounds the depth itself.
   */
  private static final List<String> LIFTED =
      List.of(
          "entityExpansionLimit",
          "entityReplacementLimit",
          "totalEntitySizeLimit",
          "maxGeneralEntitySizeLimit",
          "maxElementDepth");

  /** The limits are set to those of Java 17, since later versions have lower defaults. */
  private static final int MAX_ATTRIBUTES = 10_000;

  private static final int MAX_NAME_LENGTH = 1000;

  private XmlParsers() {}

  /** The events of a text, from a parser that loads no document type and no other file. */
  static XmlEvents events(String text) throws XMLStreamException {
    XMLStreamReader xml = factory().createXMLStreamReader(new StringReader(text));
    return new XmlEvents() {
      @Override
      public int next() throws XMLStreamException {
        return xml.next();
      }

      @Override
      public String name() {
        return xml.getLocalName();
      }

      @Override
      public @Nullable String attribute(String name) {
        return xml.getAttributeValue("", name);
      }

      @Override
      public String text() {
        return xml.getText();
      }

      @Override
      public int line() {
        return xml.getLocation().getLineNumber();
      }
    };
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    // The readers go by local names alone, and some programs forget to declare a prefix.
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    for (String limit : LIFTED) {
      factory.setProperty("jdk.xml." + limit, "0");
    }
    factory.setProperty("jdk.xml.elementAttributeLimit", Integer.toString(MAX_ATTRIBUTES));
    factory.setProperty("jdk.xml.maxXMLNameLimit", Integer.toString(MAX_NAME_LENGTH));
    return factory;
  }
}
