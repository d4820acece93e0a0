package org.graphbase.document.syntax;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;
import org.graphbase.text.Utf8;

/** Shows ANTLR a range of bytes as characters, one for each byte, without copying them. */
final class ByteChars implements CharStream {
  private byte[] bytes = {};
  private int at;
  private int limit;

  void reset(byte[] source, int from, int to) {
    bytes = source;
    at = from;
    limit = to;
  }

  @Override
  public String getText(Interval interval) {
    return Utf8.decode(bytes, interval.a, Math.min(limit, interval.b + 1));
  }

  @Override
  public void consume() {
    at++;
  }

  @Override
  public int LA(int distance) {
    int index = at + (distance > 0 ? distance - 1 : distance);
    return index >= 0 && index < limit ? bytes[index] & 0xFF : EOF;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return at;
  }

  @Override
  public void seek(int index) {
    at = index;
  }

  @Override
  public int size() {
    return limit;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
