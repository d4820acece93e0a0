package org.graphbase.exchange.xml;

import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;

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

  /** The limits of Java 17. */
  private static final int MAX_ATTRIBUTES = 10_000;

  private static final int MAX_NAME_LENGTH = 1000;

  private XmlParsers() {}

  /** A factory whose parsers load no document type and no other file. */
  static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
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
