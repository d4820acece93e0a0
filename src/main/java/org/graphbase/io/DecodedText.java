package org.graphbase.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * The characters of a text file, in the first of these encodings that applies: the one that {@link
 * Encoding} tells from its first bytes; the one that the user or the file states; UTF-8, with
 * Windows-1252 for any bytes that are not UTF-8.
 *
 * <p>A .gb file takes the first step only. Its checksum and its limits count bytes, so the bytes of
 * a code page are kept; {@link Utf8#readable} shows them as the last step would.
 *
 * @param text without a byte-order mark
 * @param firstMisfit the index in the text at which the bytes first did not fit UTF-8 or the stated
 *     encoding, or -1 if they all did
 * @param guessed whether such bytes were read as Windows-1252; in a stated encoding they are lost
 */
public record DecodedText(String text, int firstMisfit, boolean guessed) {
  private static final char REPLACEMENT = 0xFFFD;

  /** Decodes a file whose encoding nobody states. */
  public static DecodedText of(byte[] file) {
    return of(file, null);
  }

  public static DecodedText of(byte[] file, @Nullable Charset stated) {
    Encoding encoding = Encoding.of(file);
    byte[] bytes = encoding.toPlain(file);
    Charset binding = encoding == Encoding.PLAIN ? stated : null;
    Charset charset = binding == null ? UTF_8 : binding;
    String text = new String(bytes, charset);
    int fitting = text.indexOf(REPLACEMENT) < 0 ? bytes.length : fittingBytes(bytes, charset);
    if (fitting == bytes.length) {
      return new DecodedText(text, -1, false);
    }
    int firstMisfit = new String(bytes, 0, fitting, charset).length();
    return new DecodedText(
        binding == null ? Utf8.readable(bytes, 0, bytes.length) : text,
        firstMisfit,
        binding == null);
  }

  private static int fittingBytes(byte[] bytes, Charset charset) {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    try {
      charset.newDecoder().decode(buffer);
      return bytes.length;
    } catch (CharacterCodingException misfit) {
      return buffer.position();
    }
  }
}
