package org.graphbase.support.internal;

/** Keeps a text from becoming markup in XML. */
public final class XmlText {
  private XmlText() {}

  /** The text for an element or a quoted attribute, with "?" for each character that XML lacks. */
  public static String escaped(String text) {
    StringBuilder result = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); at++) {
      char unit = text.charAt(at);
      switch (unit) {
        case '&' -> result.append("&amp;");
        case '<' -> result.append("&lt;");
        case '>' -> result.append("&gt;");
        case '"' -> result.append("&quot;");
        case '\t', '\n' -> result.append("&#").append((int) unit).append(';');
        default -> result.append(isLacking(unit) ? '?' : unit);
      }
    }
    return result.toString();
  }

  /** Whether {@link #escaped} loses a character. */
  public static boolean loses(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (isLacking(text.charAt(at))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLacking(char unit) {
    return (unit < ' ' && unit != '\t' && unit != '\n') || unit >= 0xFFFE;
  }
}
