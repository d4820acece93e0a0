package org.graphbase.exchange.common;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.support.GraphBaseException;

/** The lines of a text as words between blanks, for formats that have a statement on each line. */
public final class WordLines {
  private final String text;
  private final String commentMarks;
  private final List<String> words = new ArrayList<>();
  private int next;
  private int line;

  /** A line is a comment if it begins with one of the marks. */
  public WordLines(String text, String commentMarks) {
    this.text = text;
    this.commentMarks = commentMarks;
  }

  /** Moves to the next line that is neither empty nor a comment; false at the end. */
  public boolean advance() {
    words.clear();
    while (words.isEmpty() && next < text.length()) {
      int end = text.indexOf('\n', next);
      end = end < 0 ? text.length() : end;
      line++;
      split(next, end);
      next = end + 1;
    }
    return !words.isEmpty();
  }

  /** Splits a line into words at its blanks. A word in quotes may hold blanks. */
  private void split(int start, int end) {
    for (int at = start; at < end; at++) {
      char first = text.charAt(at);
      if (words.isEmpty() && commentMarks.indexOf(first) >= 0) {
        return;
      } else if (first == '"') {
        int close = text.indexOf('"', at + 1);
        if (close < 0 || close > end) {
          throw Faults.at(text, at, "this quote is never closed.");
        }
        words.add(text.substring(at + 1, close));
        at = close;
      } else if (!TextCursor.isSpace(first)) {
        int from = at;
        while (at < end && !TextCursor.isSpace(text.charAt(at))) {
          at++;
        }
        words.add(text.substring(from, at));
      }
    }
  }

  public int line() {
    return line;
  }

  public int size() {
    return words.size();
  }

  /** A word of the line, or "" past its end. */
  public String word(int index) {
    return index < words.size() ? words.get(index) : "";
  }

  /** The words from one on, with a blank between each two. */
  public String from(int index) {
    return String.join(" ", words.subList(Math.min(index, words.size()), words.size()));
  }

  /** The word at an index as a count. If it is none, the error says what was {@code expected}. */
  public long count(int index, String expected) {
    String word = word(index);
    if (Numbers.isInteger(word) && !word.startsWith("-")) {
      return Long.parseLong(word);
    }
    throw fault(word.matches("\\d+") ? "the file claims a size far past the limit." : expected);
  }

  /** A word as one of the numbers from {@code first} to {@code last} that a file gives vertices. */
  public int vertex(int index, int first, int last) {
    String word = word(index);
    long number = Numbers.isInteger(word) ? Long.parseLong(word) : -1;
    if (word.isEmpty() && index >= size()) {
      throw fault("an edge needs the numbers of two vertices.");
    } else if (number < first || number > last) {
      throw fault(Notes.quoted(word) + " is no vertex: their numbers are 1 to " + last + ".");
    }
    return (int) number;
  }

  public GraphBaseException fault(String cause) {
    return Faults.at(line, cause);
  }
}
