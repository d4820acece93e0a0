package org.graphbase.exchange.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlainXmlTest {
  private static final String SAMPLE =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!-- made by a test -->
      <a x="1" y:z='&lt;&amp;gt;'>
        <b x="é" />text &quot;]<y:c
          x="2">more</y:c><!-- - -->
      </a>
      """;

  @Test
  void readsTheUsualXmlItself() throws XMLStreamException {
    for (String text : List.of(SAMPLE, "\uFEFF" + SAMPLE, SAMPLE.replace("\n", "\r\n"))) {
      assertThat(account(new PlainXml(text.getBytes(UTF_8))))
          .isEqualTo(account(XmlParsers.events(SAMPLE)));
    }
  }

  @Test
  void leavesOtherEncodingsToTheDecoder() {
    for (byte[] file :
        List.of(
            SAMPLE.getBytes(ISO_8859_1),
            SAMPLE.getBytes(UTF_16LE),
            SAMPLE.replace("UTF-8", "ISO-8859-1").getBytes(UTF_8),
            SAMPLE.replace("é", "\uFEFF").getBytes(UTF_8))) {
      assertThatThrownBy(() -> account(new PlainXml(file))).isInstanceOf(PlainXml.Unusual.class);
    }
  }

  @Property(tries = 5000, seed = "1")
  void whatItAcceptsTheFullParserReadsAlike(@ForAll long seed) throws XMLStreamException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(SAMPLE);
    String units = "<>&;\"'/!-]=: \r\n\tax1.\1é\u0085\uFFFE";
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      int at = random.nextInt(text.length());
      int unit = random.nextInt(units.length());
      text.replace(at, at + random.nextInt(2), units.substring(unit, unit + random.nextInt(2)));
    }
    String plain;
    try {
      plain = account(new PlainXml(text.toString().getBytes(UTF_8)));
    } catch (PlainXml.Unusual unusual) {
      return;
    }
    assertThat(account(XmlParsers.events(text.toString()))).as(text.toString()).isEqualTo(plain);
  }

  private static String account(XmlEvents xml) throws XMLStreamException {
    StringBuilder account = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_DOCUMENT; event = xml.next()) {
      switch (event) {
        case XMLStreamConstants.START_ELEMENT ->
            account.append("(" + xml.name() + " " + xml.attribute("x") + " " + xml.line());
        case XMLStreamConstants.END_ELEMENT -> account.append(')');
        case XMLStreamConstants.CHARACTERS -> account.append(xml.text());
        default -> {}
      }
    }
    return account.toString();
  }
}
