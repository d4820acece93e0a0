package org.graphbase.exchange.common;

import org.jspecify.annotations.Nullable;

/**
 * What a note or an error may advise where an import had to guess. It ends with the advice in
 * words, which suit a program and an editor alike; the command line puts its flag in their place.
 */
public enum ImportAdvice {
  HEADER("header", "import it with a header"),
  NO_HEADER("no-header", "import it without a header"),
  DIRECTED("directed", "import it as directed"),
  UNDIRECTED("undirected", "import it as undirected"),
  PARALLEL("parallel", "import it with parallel edges"),
  ENCODING("encoding", "import it with that encoding"),
  LENGTHS("length-from", "import it with other lengths"),
  FIELDS("fields", "import it with utility fields"),
  VERTICES("vertices", "import that with this table of vertices"),
  FORMAT("from", "import it in the format"),
  SCALE("scale", "import it with the scale");

  /**
   * The advice at the end of a sentence.
   *
   * @param before the sentence up to the advice
   * @param value what to give the option, or "" if the advice does not say
   */
  public record Given(String before, String option, String value) {}

  private final String option;
  private final String words;

  ImportAdvice(String option, String words) {
    this.option = option;
    this.words = words;
  }

  /** The advice that a sentence ends with, or null. Text from a file is quoted, so is never one. */
  public static @Nullable Given in(String sentence) {
    for (ImportAdvice advice : values()) {
      int start = sentence.lastIndexOf(advice.words);
      String rest = start < 0 ? "" : sentence.substring(start + advice.words.length());
      if (rest.equals(".") || (rest.startsWith(" ") && rest.matches(" [\\w.]+\\."))) {
        String value = rest.substring(0, rest.length() - 1).strip();
        return new Given(sentence.substring(0, start), advice.option, value);
      }
    }
    return null;
  }

  /** The end of a sentence, with its full stop. */
  public String words() {
    return words + ".";
  }

  /** The same, for advice that has a value. */
  public String words(String value) {
    return words + " " + value + ".";
  }
}
