package org.graphbase.document.diagnostics;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import org.graphbase.document.buffer.Text;
import org.graphbase.format.Format;
import org.graphbase.io.Encoding;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** A file of another kind. */
public final class NotGraphBase extends DiagnosticKind {
  public static final NotGraphBase KIND = new NotGraphBase();

  private NotGraphBase() {
    super(
        "not-graphbase",
        Severity.ERROR,
        """
        Another kind of file with the same extension: a GenBank sequence, a Game Boy ROM, other
        binary data or other text. It is the only message for such a file.
        """,
        new Example("", "«LOCUS       SAMPLE01      24 bp    DNA     linear»\n"));
  }

  private static final int LOOKED_AT = 4096;
  private static final int GAME_BOY_LOGO = 0x104;

  /** The one problem of a text in which no graph can be made out. */
  public static Problem orMissingHeader(Text text) {
    String start = start(text);
    Span span = Span.inLine(0, 0, Math.min(Format.MAX_LINE, text.line(0).length()));
    String kind = kind(start);
    return kind == null
        ? MissingHeader.inOtherText(span, start.isBlank())
        : KIND.at(span, "This is " + kind + ", not a Stanford GraphBase graph");
  }

  private static @Nullable String kind(String start) {
    String content = start.strip();
    if (content.startsWith("LOCUS")) {
      return "a GenBank sequence";
    } else if (start.startsWith("\u00CE\u00EDff", GAME_BOY_LOGO)) {
      return "a Game Boy ROM";
    } else if (start.startsWith("\037\213")) {
      return "a gzip archive";
    } else if (content.startsWith("version https://git-lfs")) {
      return "a Git LFS pointer";
    } else if (start.chars().anyMatch(unit -> unit < '\t' || (unit > '\r' && unit < '\033'))) {
      return "a binary file";
    }
    // One line may be a generator expression, and stars and quotes may be the start of a graph.
    boolean mayBecomeOurs =
        content.lines().count() <= 1 || content.startsWith("*") || content.startsWith("\"");
    return mayBecomeOurs ? null : "some other kind of text";
  }

  private static String start(Text text) {
    ByteArrayOutputStream start = new ByteArrayOutputStream();
    for (int index = 0; index < text.chunks.length && start.size() < LOOKED_AT; index++) {
      byte[] bytes = text.chunks[index].bytes;
      start.write(bytes, 0, Math.min(bytes.length, LOOKED_AT - start.size()));
    }
    String bytes = start.toString(ISO_8859_1);
    return Encoding.of(text.chunks[0].bytes) == Encoding.MARKED_UTF8 ? bytes.substring(3) : bytes;
  }
}
