package org.graphbase.ide.disk;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import org.graphbase.document.buffer.Lines;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * An encoding other than Unicode's, such as Latin-1. The checksum and the limits of a .gb file
 * count bytes, so such a text has two forms: the one <em>shown</em> in the editor, and the one
 * <em>stored</em>, which is the saved bytes as {@link Utf8#decode} keeps them in a string.
 */
public record CodePage(Charset charset) {
  private static final List<String> USUAL = List.of("UTF-8", "ISO-8859-1", "windows-1252");

  /**
   * The code page in which the most lines of the file match lines of the editor's text; null if
   * UTF-8 does as well. The text may have been edited.
   */
  static @Nullable CodePage infer(byte[] disk, byte[] text) {
    List<byte[]> samples = samples(disk);
    Set<String> shown = new HashSet<>();
    for (Lines line = new Lines(text); !samples.isEmpty() && line.advance(); ) {
      if (!isAscii(text, line.start, line.rawEnd)) {
        shown.add(new String(text, line.start, line.rawEnd - line.start, UTF_8));
      }
    }
    if (shown.isEmpty()) {
      return null;
    }
    ToLongFunction<Charset> score =
        charset -> samples.stream().filter(sample -> fits(sample, charset, shown)).count();
    Charset best = best(USUAL.stream().map(Charset::forName).toList(), score, UTF_8);
    if (score.applyAsLong(best) < samples.size()) {
      best = best(Charset.availableCharsets().values(), score, best);
    }
    return best.equals(UTF_8) ? null : new CodePage(best);
  }

  /** The stored form; null if the text has a character that this code page lacks. */
  public @Nullable String stored(String shown) {
    try {
      ByteBuffer encoded = charset.newEncoder().encode(CharBuffer.wrap(shown));
      byte[] bytes = new byte[encoded.remaining()];
      encoded.get(bytes);
      return Utf8.decode(bytes, 0, bytes.length);
    } catch (CharacterCodingException lacking) {
      return null;
    }
  }

  /** The shown form; null if the bytes are no text in this code page, as half a character is. */
  public @Nullable String shown(String stored) {
    return decoded(Utf8.encode(stored), charset);
  }

  /** The index of the first character that this code page lacks, or -1. */
  public int firstLacking(String shown) {
    CharBuffer rest = CharBuffer.wrap(shown);
    try {
      charset.newEncoder().encode(rest);
      return -1;
    } catch (CharacterCodingException lacking) {
      return rest.position();
    }
  }

  static boolean isAscii(byte[] bytes, int from, int to) {
    for (int at = from; at < to; at++) {
      if (bytes[at] < 0) {
        return false;
      }
    }
    return true;
  }

  /** The first line that holds each byte above 127, which is enough to tell code pages apart. */
  private static List<byte[]> samples(byte[] disk) {
    List<byte[]> samples = new ArrayList<>();
    BitSet seen = new BitSet();
    for (Lines line = new Lines(disk); line.advance(); ) {
      boolean news = false;
      for (int at = line.start; at < line.rawEnd; at++) {
        if (disk[at] < 0 && !seen.get(-disk[at])) {
          seen.set(-disk[at]);
          news = true;
        }
      }
      if (news) {
        samples.add(Arrays.copyOfRange(disk, line.start, line.rawEnd));
      }
    }
    return samples;
  }

  /** The candidate with the highest score. Of equally good ones, the first wins. */
  private static Charset best(
      Collection<Charset> candidates, ToLongFunction<Charset> score, Charset first) {
    Charset best = first;
    long most = score.applyAsLong(first);
    for (Charset candidate : candidates) {
      long points = score.applyAsLong(candidate);
      if (points > most) {
        best = candidate;
        most = points;
      }
    }
    return best;
  }

  private static boolean fits(byte[] line, Charset charset, Set<String> shown) {
    String decoded = charset.canEncode() ? decoded(line, charset) : null;
    return decoded != null
        && shown.contains(decoded)
        && Arrays.equals(decoded.getBytes(charset), line);
  }

  private static @Nullable String decoded(byte[] bytes, Charset charset) {
    try {
      return charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException misfit) {
      return null;
    }
  }
}
