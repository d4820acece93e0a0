package org.graphbase.text;

/**
 * The text around a graph in its file, which the C library ignores.
 *
 * @param comments the lines before the header, each with its line end
 * @param trailer the text after the checksum line
 */
public record FreeText(byte[] comments, byte[] trailer) {
  public static final FreeText NONE = new FreeText(new byte[0], new byte[0]);
}
