package org.graphbase.exchange.common;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.charset.Charset;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.format.Format;
import org.graphbase.io.DecodedText;
import org.graphbase.io.Gzip;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Memory;
import org.jspecify.annotations.Nullable;

/**
 * Turns a file's bytes, compressed or not, into text whose lines end in LF, and refuses a file that
 * is not text.
 */
public final class InputText {
  private static final String DECLARED = "\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)";
  private static final Map<String, String> OTHER_FILES =
      Map.of(
          "PK\3\4", "a zip archive, such as a workbook. Unpack it, or save the sheet as CSV.",
          "\320\317\21\340", "an Excel workbook. Save the sheet as CSV.",
          "\3757zXZ", "compressed with xz. Unpack it first.",
          "(\265/\375", "compressed with zstd. Unpack it first.",
          "BZh91AY", "compressed with bzip2. Unpack it first.");

  private static final int TAR_MARK = 257;
  private static final String FENCE = "```";

  private InputText() {}

  public static String text(byte[] content, @Nullable Charset given, Notes notes) {
    byte[] file = Gzip.unpacked(content);
    String start = new String(file, 0, Math.min(file.length, 200), ISO_8859_1);
    for (Map.Entry<String, String> other : OTHER_FILES.entrySet()) {
      if (start.startsWith(other.getKey())) {
        throw new GraphBaseException("The file is " + other.getValue());
      }
    }
    if (file.length > TAR_MARK + 5
        && new String(file, TAR_MARK, 5, ISO_8859_1).equals("ustar")
        && file[TAR_MARK - 1] == 0) {
      throw new GraphBaseException("The file is a tar archive. Unpack it first.");
    }
    requireRoom(file);
    Charset stated = given != null ? given : declared(start);
    boolean clean = stated == null && isClean(file);
    String text = clean ? new String(file, ISO_8859_1) : decode(file, stated, notes);
    if (!clean && text.indexOf('\r') >= 0) {
      text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }
    // Concatenated files have byte-order marks inside, and DOS ends a file with Ctrl-Z.
    text = text.replace("\uFEFF", "");
    text = text.endsWith("\32") ? text.substring(0, text.length() - 1) : text;
    text = unfenced(text, notes);
    if (!clean && text.indexOf(0) >= 0) {
      throw Faults.at(text, text.indexOf(0), "a NUL byte: this is not a text file.");
    } else if (text.isBlank()) {
      throw new GraphBaseException("The file is empty.");
    } else if (text.startsWith(Format.HEADER_START)) {
      throw new GraphBaseException("The file is a .gb file, which needs no import.");
    }
    return text;
  }

  /**
   * Whether a file is ASCII with no carriage return and no NUL, and so needs no decoding or
   * cleaning.
   */
  private static boolean isClean(byte[] file) {
    for (byte unit : file) {
      if (unit <= 0 || unit == '\r') {
        return false;
      }
    }
    return true;
  }

  /** Refuses a file whose import would not fit in the heap. */
  public static void requireRoom(byte[] file) {
    Memory.require(4L * file.length, "Reading this file");
  }

  /**
   * Removes the fence from a text that was copied out of Markdown. The lines keep their numbers.
   */
  private static String unfenced(String text, Notes notes) {
    int close = text.startsWith(FENCE) ? text.lastIndexOf("\n" + FENCE) : -1;
    if (close < 0 || !text.substring(close).strip().equals(FENCE)) {
      return text;
    }
    notes.add("Skipped the first and the last line, which are Markdown's fence.");
    return text.substring(text.indexOf('\n'), close + 1);
  }

  private static @Nullable Charset declared(String start) {
    if (!start.contains("<?xml")) {
      return null;
    }
    Matcher declaration = Pattern.compile(DECLARED).matcher(start);
    if (!declaration.lookingAt()) {
      return null;
    }
    try {
      // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
      Charset charset = Charset.forName(declaration.group(1));
      return charset.name().startsWith("UTF-") || charset.name().equals("US-ASCII")
          ? null
          : charset;
    } catch (IllegalArgumentException unknown) {
      throw Faults.at(1, "the encoding " + Notes.quoted(declaration.group(1)) + " is unknown.");
    }
  }

  private static String decode(byte[] file, @Nullable Charset stated, Notes notes) {
    DecodedText decoded = DecodedText.of(file, stated);
    if (decoded.guessed()) {
      notes.add(
          "Took the bytes that are not UTF-8 for Windows-1252, first on line "
              + decoded.text().substring(0, decoded.firstMisfit() + 1).lines().count()
              + ". For another code page, ",
          Advice.ENCODING);
    } else if (decoded.firstMisfit() >= 0) {
      throw Faults.at(decoded.text(), decoded.firstMisfit(), "the bytes are not " + stated + ".");
    }
    return decoded.text();
  }
}
