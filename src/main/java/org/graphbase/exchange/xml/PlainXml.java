package org.graphbase.exchange.xml;

import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.List;
import org.graphbase.exchange.common.Faults;
import org.jspecify.annotations.Nullable;

/**
 * A quick way through XML as programs write it: elements, attributes, text, comments and the five
 * standard entities. It can accept a file but never reject one. At anything else it throws {@link
 * Unusual}, and the JDK's parser starts again.
 */
public final class PlainXml implements XmlEvents {
  /** The text needs the full parser. */
  public static final class Unusual extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final List<String> ENTITIES = List.of("&amp;", "&lt;", "&gt;", "&quot;", "&apos;");
  private static final String MEANINGS = "&<>\"'";
  private static final int MAX_ATTRIBUTES = 16;
  private static final int MAX_NAME = 100;

  private final String xml;
  private final String[] open = new String[Faults.MAX_DEPTH + 1];

  /** The names seen so far, by a hash, so that a name makes a string only once. */
  private final @Nullable String[] known = new String[256];

  private final String[] names = new String[MAX_ATTRIBUTES];
  private final String[] values = new String[MAX_ATTRIBUTES];
  private int attributes;
  private int depth;
  private int at;
  private int line = 1;
  private int textStart;
  private boolean hasEntities;
  private boolean isEmptyElement;
  private boolean rootSeen;

  PlainXml(String xml) {
    this.xml = xml;
    if (xml.startsWith("<?")) {
      at = xml.indexOf("?>") + 2;
      require(
          at > 2
              && at < MAX_NAME
              && xml.substring(0, at)
                  .matches(
                      "<\\?xml version=(['\"])1\\.0\\1( encoding=(['\"])[A-Za-z][\\w-]*\\3)?( standalone=\"(yes|no)\")? ?\\?>"));
    }
  }

  @Override
  public int next() {
    if (isEmptyElement) {
      isEmptyElement = false;
      depth--;
      return END_ELEMENT;
    }
    if (depth == 0) {
      skipBlanks();
      if (at == xml.length() && rootSeen) {
        return END_DOCUMENT;
      }
    }
    if (peek() != '<') {
      require(depth > 0);
      textStart = at;
      skipTo('<');
      return CHARACTERS;
    }
    at++;
    return peek() == '/' ? endTag() : peek() == '!' ? comment() : startTag();
  }

  @Override
  public String name() {
    return open[depth - 1];
  }

  @Override
  public @Nullable String attribute(String name) {
    for (int index = 0; index < attributes; index++) {
      if (names[index].equals(name)) {
        return values[index];
      }
    }
    return null;
  }

  @Override
  public String text() {
    String raw = xml.substring(textStart, at);
    if (!hasEntities) {
      return raw;
    }
    // The ampersand is replaced last, so that it starts no further entity.
    for (int index = ENTITIES.size() - 1; index >= 0; index--) {
      raw = raw.replace(ENTITIES.get(index), MEANINGS.substring(index, index + 1));
    }
    return raw;
  }

  @Override
  public int line() {
    return line;
  }

  private int startTag() {
    require(depth < open.length && (depth > 0 || !rootSeen));
    rootSeen = true;
    open[depth++] = takeName();
    attributes = 0;
    while (skipBlanks() && peek() != '>' && peek() != '/') {
      takeAttribute();
    }
    isEmptyElement = peek() == '/';
    at += isEmptyElement ? 1 : 0;
    take('>');
    return START_ELEMENT;
  }

  private void takeAttribute() {
    String name = takeName();
    take('=');
    char quote = peek();
    require(
        (quote == '"' || quote == '\'') && attributes < MAX_ATTRIBUTES && attribute(name) == null);
    textStart = ++at;
    skipTo(quote);
    names[attributes] = name;
    values[attributes++] = text();
    at++;
  }

  private int endTag() {
    require(depth > 0 && xml.startsWith(name(), at + 1));
    at += 1 + name().length();
    take('>');
    depth--;
    return END_ELEMENT;
  }

  private int comment() {
    require(xml.startsWith("!--", at));
    for (at += 3; !xml.startsWith("--", at); at++) {
      pass(peek(), true);
    }
    at += 2;
    take('>');
    return COMMENT;
  }

  private String takeName() {
    int start = at;
    int hash = 0;
    for (char unit = peek();
        (unit >= 'a' && unit <= 'z')
            || (unit >= 'A' && unit <= 'Z')
            || unit == '_'
            || (at > start && unit >= '-' && unit <= ':' && unit != '/');
        unit = peek()) {
      hash = 31 * hash + unit;
      at++;
    }
    require(at > start && at - start < MAX_NAME);
    String name = known[hash & 255];
    if (name == null || name.length() != at - start || !xml.startsWith(name, start)) {
      name = xml.substring(start, at);
      // A prefix must have a name after it, and only one.
      require(name.indexOf(':') < 0 || name.matches("[^:]+:[A-Za-z_][^:]*"));
      known[hash & 255] = name.intern();
    }
    return name;
  }

  /** Passes over a text up to a "<", or over a value up to its quote. */
  private void skipTo(char end) {
    hasEntities = false;
    for (char unit = peek(); unit != end; unit = peek()) {
      if (unit == '&') {
        require(ENTITIES.stream().anyMatch(entity -> xml.startsWith(entity, at)));
        hasEntities = true;
      } else if (unit == '<' || (unit == ']' && xml.startsWith("]]>", at))) {
        throw new Unusual();
      }
      // A parser turns the tabs and line ends in a value into blanks.
      pass(unit, end == '<');
      at++;
    }
  }

  private void pass(char unit, boolean mayBreak) {
    if (unit < ' ' || unit >= 0xFFFE) {
      require(mayBreak && (unit == '\n' || unit == '\t'));
      line += unit == '\n' ? 1 : 0;
    }
  }

  private boolean skipBlanks() {
    int start = at;
    for (char unit = peek(); unit == ' ' || unit == '\n' || unit == '\t'; unit = peek()) {
      line += unit == '\n' ? 1 : 0;
      at++;
    }
    return at > start;
  }

  private void take(char expected) {
    require(peek() == expected);
    at++;
  }

  /** The next character; past the end, one that XML lacks. */
  private char peek() {
    return at < xml.length() ? xml.charAt(at) : 0;
  }

  private static void require(boolean usual) {
    if (!usual) {
      throw new Unusual();
    }
  }
}
