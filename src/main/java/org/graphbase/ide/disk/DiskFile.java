package org.graphbase.ide.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.io.DecodedText;
import org.graphbase.io.Encoding;
import org.jspecify.annotations.Nullable;

/**
 * The file behind an open text. Whenever the text is what the file holds, decoded, comparing the
 * two shows how the editor saves it. Only the thread that reads messages uses this.
 */
public final class DiskFile {
  /** The most bytes that an encoding takes for one byte of text: a line end as CRLF in UTF-32. */
  private static final int MAX_GROWTH = 8;

  /** Up to this size, a file that has changed is compared at each edit until the editor has it. */
  private static final int SMALL_BYTES = 1 << 18;

  private static final int BLOCK = 1 << 16;

  private final @Nullable Path path;
  private final boolean fixedLineEnds;
  private List<Object> stampWhenRead = List.of();

  /**
   * Reads nothing yet.
   *
   * @param path null if there is no file
   * @param fixedLineEnds whether the editor sends a file's CRLF but lets no edit change it
   */
  public DiskFile(@Nullable Path path, boolean fixedLineEnds) {
    this.path = path;
    this.fixedLineEnds = fixedLineEnds;
  }

  /** How a text that has just been opened will be saved. */
  public SavedForm formOnOpening(Text text) {
    boolean crlf =
        fixedLineEnds && text.chunks[0].firstReturn == 0 && LineEnds.areAllCrlf(bytes(text));
    return formOnSaving(
        text, crlf ? new SavedForm(Encoding.PLAIN, 0, null, false) : SavedForm.AS_SHOWN);
  }

  /**
   * How the text will be saved, after an edit. The disk is read again only if the file has changed,
   * as when the editor reloads it.
   */
  public SavedForm formOnChange(Text text, SavedForm known) {
    return stamp().equals(stampWhenRead) ? known : formOnSaving(text, known);
  }

  /**
   * How the text will be saved, from comparing it with the disk. What that cannot tell stays as it
   * was known.
   */
  public SavedForm formOnSaving(Text text, SavedForm known) {
    List<Object> stamp = stamp();
    stampWhenRead = stamp;
    try {
      if (path == null
          || stamp.isEmpty()
          || Files.size(path) > MAX_GROWTH * text.size() + SMALL_BYTES) {
        return known;
      } else if (known.equals(SavedForm.AS_SHOWN) && holdsExactly(path, text)) {
        return known;
      }
      byte[] disk = Files.readAllBytes(path);
      byte[] shown = bytes(text);
      SavedForm form = compare(disk, shown, known);
      if (form != null) {
        return form;
      }
      stampWhenRead = text.size() > SMALL_BYTES ? stamp : List.of();
      return known.codePage() != null
          ? known
          : new SavedForm(
              known.encoding(),
              known.firstReturn(),
              CodePage.infer(disk, shown),
              known.undecoded());
    } catch (IOException unreadable) {
      return known;
    }
  }

  /** The form in which the disk holds the text, or null if it holds another text. */
  private @Nullable SavedForm compare(byte[] disk, byte[] text, SavedForm known) {
    Encoding encoding = Encoding.of(disk);
    byte[] plain = encoding.toPlain(disk);
    boolean showsMark = Encoding.of(text) == Encoding.MARKED_UTF8;
    if (LineEnds.sameLines(plain, showsMark ? Encoding.MARKED_UTF8.toPlain(text) : text)) {
      // ASCII is the same in every code page, so it is no sign that the editor has left its own.
      boolean silent = CodePage.isAscii(disk, 0, disk.length) && encoding == Encoding.PLAIN;
      boolean hidden = encoding != Encoding.MARKED_UTF8 || !showsMark;
      return new SavedForm(
          hidden ? encoding : Encoding.PLAIN,
          hiddenReturn(plain, text),
          silent ? known.codePage() : null,
          false);
    }
    if (CodePage.isAscii(disk, 0, disk.length)) {
      return null;
    }
    CodePage codePage = CodePage.infer(disk, text);
    if (codePage != null) {
      boolean same = LineEnds.sameLines(new String(disk, codePage.charset()).getBytes(UTF_8), text);
      return same ? new SavedForm(Encoding.PLAIN, hiddenReturn(disk, text), codePage, false) : null;
    }
    boolean undecoded =
        DecodedText.of(disk).firstMisfit() >= 0
            && hasStandIn(text)
            && LineEnds.sameLines(asciiOf(plain), asciiOf(text));
    return undecoded ? new SavedForm(encoding, hiddenReturn(plain, text), null, true) : null;
  }

  private int hiddenReturn(byte[] disk, byte[] text) {
    boolean hidden = LineEnds.firstReturn(text) < 0 || (fixedLineEnds && LineEnds.areAllCrlf(disk));
    return hidden ? LineEnds.firstReturn(disk) : -1;
  }

  /** The file's time and size, which change when it is written; empty if it is no regular file. */
  private List<Object> stamp() {
    try {
      BasicFileAttributes file =
          path == null ? null : Files.readAttributes(path, BasicFileAttributes.class);
      return file != null && file.isRegularFile()
          ? List.of(file.lastModifiedTime(), file.size())
          : List.of();
    } catch (IOException absent) {
      return List.of();
    }
  }

  /**
   * Whether the file holds just the text's bytes. This usual case is settled without a copy of the
   * file in memory.
   */
  private static boolean holdsExactly(Path path, Text text) throws IOException {
    if (Files.size(path) != text.size()) {
      return false;
    }
    byte[] saved = new byte[BLOCK];
    byte[] shown = new byte[BLOCK];
    try (InputStream disk = Files.newInputStream(path);
        InputStream editor = text.stream()) {
      for (int size = BLOCK; size == BLOCK; ) {
        size = disk.readNBytes(saved, 0, BLOCK);
        if (!Arrays.equals(saved, 0, size, shown, 0, editor.readNBytes(shown, 0, BLOCK))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean hasStandIn(byte[] text) {
    return new String(text, UTF_8).indexOf(0xFFFD) >= 0;
  }

  private static byte[] asciiOf(byte[] bytes) {
    byte[] ascii = new byte[bytes.length];
    int size = 0;
    for (byte each : bytes) {
      if (each >= 0) {
        ascii[size++] = each;
      }
    }
    return Arrays.copyOf(ascii, size);
  }

  private static byte[] bytes(Text text) {
    try (InputStream in = text.stream()) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
