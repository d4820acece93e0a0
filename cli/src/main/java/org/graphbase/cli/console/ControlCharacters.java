package org.graphbase.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import org.graphbase.support.internal.Words;

/**
 * Keeps a terminal from obeying the names of files and vertices. A character that it would obey is
 * shown by its number, as {@link Words#printable} shows it.
 */
public final class ControlCharacters {
  private ControlCharacters() {}

  /** The C0 and C1 controls, and the marks that reorder the text after them. */
  public static boolean includes(char character) {
    return Character.isISOControl(character)
        || (character >= 0x202A && character <= 0x202E)
        || (character >= 0x2066 && character <= 0x2069);
  }

  /**
   * A message with its control characters replaced by their numbers, so that it is one line that a
   * terminal only displays.
   */
  public static String shown(String line) {
    return shown(line, "");
  }

  /** A stream for data on its way to a terminal. Tabs and line feeds pass. */
  public static OutputStream filter(OutputStream terminal) {
    return new Filter(terminal);
  }

  private static String shown(CharSequence text, String allowed) {
    StringBuilder result = new StringBuilder();
    for (int at = 0; at < text.length(); at++) {
      char character = text.charAt(at);
      if (includes(character) && allowed.indexOf(character) < 0) {
        result.append(Words.printable(String.valueOf(character)));
      } else {
        result.append(character);
      }
    }
    return result.toString();
  }

  /**
   * The stream behind {@link #filter}. It replaces bytes that are not UTF-8 by U+FFFD, since a
   * terminal may take such a byte as a control.
   */
  private static final class Filter extends OutputStream {
    private final OutputStream terminal;
    private final CharsetDecoder decoder =
        UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);

    /** The start of a character whose other bytes come with the next write. */
    private ByteBuffer pending = ByteBuffer.allocate(0);

    /** A carriage return waits for the next character: before a line feed, it is harmless. */
    private boolean afterReturn;

    Filter(OutputStream terminal) {
      this.terminal = terminal;
    }

    @Override
    public void write(int oneByte) throws IOException {
      write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      pending =
          ByteBuffer.allocate(pending.remaining() + length)
              .put(pending)
              .put(bytes, from, length)
              .flip();
      CharBuffer decoded = CharBuffer.allocate(pending.remaining());
      var unused = decoder.decode(pending, decoded, false);
      String text = (afterReturn ? "\r" : "") + decoded.flip();
      afterReturn = text.endsWith("\r");
      String whole = text.substring(0, text.length() - (afterReturn ? 1 : 0));
      terminal.write(shown(whole.replace("\r\n", "\n"), "\t\n").getBytes(UTF_8));
    }

    @Override
    public void flush() throws IOException {
      terminal.flush();
    }
  }
}
