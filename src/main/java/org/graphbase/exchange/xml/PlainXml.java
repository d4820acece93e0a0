package org.graphbase.exchange.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.COMMENT;
import static javax.xml.stream.XMLStreamConstants.END_DOCUMENT;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.common.Faults;
import org.jspecify.annotations.Nullable;

/**
 * A quick way through XML as programs write it: elements, attributes, text, comments and the five
 * standard entities, in UTF-8. It reads the file's bytes, which spares a decoded copy of them. It
 * can accept a file but never reject one. At anything else it throws {@link Unusual}, and the JDK's
 * parser starts again.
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

  /** Matches an XML declaration. Group 4 is set if its encoding agrees with UTF-8 only on ASCII. */
  private static final Pattern DECLARATION =
      Pattern.compile(
          "<\\?xml version=(['\"])1\\.0\\1( encoding=(['\"])(?i:UTF-8|UTF-16|US-ASCII|(ISO-8859-1))\\3)?( standalone=\"(yes|no)\")? ?\\?>");

  private final byte[] xml;
  private final boolean isUtf8;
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

  /** Whether the last text has entities or carriage returns, or bytes outside ASCII. */
  private boolean isEncoded;

  private boolean isEmptyElement;
  private boolean rootSeen;

  PlainXml(byte[] xml) {
    this.xml = xml;
    String start = new String(xml, 0, Math.min(xml.length, MAX_NAME), ISO_8859_1);
    int mark = start.startsWith("\357\273\277") ? 3 : 0;
    Matcher declaration = DECLARATION.matcher(start).region(mark, start.length());
    boolean declared = declaration.lookingAt();
    at = declared ? declaration.end() : mark;
    isUtf8 = !declared || declaration.group(4) == null;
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
      if (at == xml.length && rootSeen) {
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
    if (!isEncoded) {
      return new String(xml, textStart, at - textStart, ISO_8859_1);
    }
    String raw = new String(xml, textStart, at - textStart, UTF_8).replace("\r\n", "\n");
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
    int quote = peek();
    require(
        (quote == '"' || quote == '\'') && attributes < MAX_ATTRIBUTES && attribute(name) == null);
    textStart = ++at;
    skipTo(quote);
    names[attributes] = name;
    values[attributes++] = text();
    at++;
  }

  private int endTag() {
    require(depth > 0 && sees(name(), at + 1));
    at += 1 + name().length();
    take('>');
    depth--;
    return END_ELEMENT;
  }

  private int comment() {
    require(sees("!--", at));
    for (at += 3; !sees("--", at); at++) {
      pass(peek(), true);
    }
    at += 2;
    take('>');
    return COMMENT;
  }

  private String takeName() {
    int start = at;
    int hash = 0;
    for (int unit = peek();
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
    if (name == null || name.length() != at - start || !sees(name, start)) {
      name = new String(xml, start, at - start, ISO_8859_1);
      // A prefix must have a name after it, and only one.
      require(name.indexOf(':') < 0 || name.matches("[^:]+:[A-Za-z_][^:]*"));
      known[hash & 255] = name.intern();
    }
    return name;
  }

  /** Passes over a text up to a "<", or over a value up to its quote. */
  private void skipTo(int end) {
    isEncoded = false;
    for (int unit = peek(); unit != end; unit = peek()) {
      if (unit == '&') {
        require(ENTITIES.stream().anyMatch(entity -> sees(entity, at)));
        isEncoded = true;
      } else if (unit == '<' || (unit == ']' && sees("]]>", at))) {
        throw new Unusual();
      }
      // A parser turns the tabs and line ends in a value into blanks.
      pass(unit, end == '<');
      at++;
    }
  }

  /** Checks the next character, and stops at its last byte. */
  private void pass(int unit, boolean mayBreak) {
    if (unit < 0) {
      passNonAscii();
    } else if (unit < ' ') {
      require(mayBreak && isBlank(unit));
      line += unit == '\n' ? 1 : 0;
      isEncoded |= unit == '\r';
    }
  }

  /**
   * Passes over a character outside ASCII. Invalid UTF-8 and a byte-order mark are left to the full
   * parser.
   */
  private void passNonAscii() {
    int start = at;
    while (at + 1 < xml.length && xml[at + 1] < 0) {
      at++;
    }
    require(isUtf8);
    String run = new String(xml, start, at + 1 - start, UTF_8);
    for (int index = 0; index < run.length(); index++) {
      require(run.charAt(index) < 0xFFFD && run.charAt(index) != 0xFEFF);
    }
    isEncoded = true;
  }

  private boolean skipBlanks() {
    int start = at;
    for (int unit = peek(); isBlank(unit); unit = peek()) {
      line += unit == '\n' ? 1 : 0;
      at++;
    }
    return at > start;
  }

  private boolean isBlank(int unit) {
    return unit == ' ' || unit == '\n' || unit == '\t' || (unit == '\r' && sees("\n", at + 1));
  }

  /** Whether the bytes at an offset spell a text of ASCII. */
  private boolean sees(String text, int offset) {
    if (text.length() > xml.length - offset) {
      return false;
    }
    for (int index = 0; index < text.length(); index++) {
      if (xml[offset + index] != text.charAt(index)) {
        return false;
      }
    }
    return true;
  }

  private void take(char expected) {
    require(peek() == expected);
    at++;
  }

  /** The next byte, negative outside ASCII; past the end, a character that XML lacks. */
  private int peek() {
    return at < xml.length ? xml[at] : 0;
  }

  private static void require(boolean usual) {
    if (!usual) {
      throw new Unusual();
    }
  }
}
