package org.graphbase.exchange.xml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Walks an XML text element by element. It loads no document type and expands no entity of the
 * file's own.
 */
public final class XmlCursor {
  /** Reads the document from its root element. */
  public interface Walk {
    void run(XmlCursor xml) throws XMLStreamException;
  }

  /** An element's text, and the first label nested in it, which is where yEd puts a node's name. */
  public record Content(String text, String label, boolean markup) {}

  private final XmlEvents xml;
  private int depth;

  private XmlCursor(XmlEvents xml) {
    this.xml = xml;
  }

  public static void read(XmlInput input, String root, Walk walk) {
    try {
      XmlCursor cursor = new XmlCursor(input.events());
      cursor.nextChild();
      if (!cursor.name().equals(root)) {
        throw cursor.fault(
            "the file begins with " + Notes.quoted(cursor.name()) + ", not <" + root + ">.");
      }
      walk.run(cursor);
      while (cursor.xml.next() != END_DOCUMENT) {
        // What follows the root must be well-formed too.
      }
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");

      String message = "this is not well-formed XML. " + Words.printable(cause);
      throw e.getLocation() == null
          ? Faults.at(1, message)
          : Faults.at(e.getLocation().getLineNumber(), e.getLocation().getColumnNumber(), message);
    }
  }

  /** Moves to the next element within the present one; false at its end. */
  public boolean nextChild() throws XMLStreamException {
    int event = next();
    while (event != START_ELEMENT && event != END_ELEMENT) {
      event = next();
    }
    return event == START_ELEMENT;
  }

  /** Reads on to the end of the present element. */
  public Content content() throws XMLStreamException {
    String text = "";
    StringBuilder longer = null;
    String label = "";
    boolean markup = false;
    for (int event = next(); event != END_ELEMENT; event = next()) {
      if (event == START_ELEMENT) {
        markup = true;
        boolean isLabel = name().endsWith("Label");
        Content inner = content();
        label = !label.isBlank() ? label : isLabel ? inner.text : inner.label;
      } else if ((event == CHARACTERS || event == CDATA) && text.isEmpty()) {
        text = xml.text();
      } else if (event == CHARACTERS || event == CDATA) {
        longer = (longer == null ? new StringBuilder(text) : longer).append(xml.text());
      }
    }
    return new Content(longer == null ? text : longer.toString(), label, markup);
  }

  public String name() {
    String name = xml.name();
    return name.substring(name.indexOf(':') + 1);
  }

  public @Nullable String attribute(String name) {
    return xml.attribute(name);
  }

  public String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(attribute(name), otherwise);
  }

  public String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw fault("<" + name() + "> has no " + name + ".");
    }
    return value;
  }

  public int line() {
    return xml.line();
  }

  public GraphBaseException fault(String cause) {
    return Faults.at(line(), cause);
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
    if (depth > Faults.MAX_DEPTH) {
      throw fault(Faults.TOO_DEEP);
    }
    return event;
  }
}
