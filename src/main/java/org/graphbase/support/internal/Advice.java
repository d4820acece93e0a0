package org.graphbase.support.internal;

/**
 * What a note or a refusal may advise. Its words suit a program and an editor alike. The command
 * line names the option instead, and an editor may offer it as a button.
 */
public enum Advice {
  HEADER("header", "import it with a header"),
  NO_HEADER("no-header", "import it without a header"),
  DIRECTED("directed", "import it as directed"),
  UNDIRECTED("undirected", "import it as undirected"),
  PARALLEL("parallel", "import it with parallel edges"),
  ENCODING("encoding", "import it with that encoding"),
  LENGTHS("length-from", "import it with other lengths"),
  FIELDS("fields", "import it with utility fields"),
  VERTICES("vertices", "import that with this table of vertices"),
  FORMAT("from", "import it in the format %s"),
  SCALE("scale", "import it with the scale %s"),
  ROOT("root", "choose one"),
  /** More memory, in gigabytes. This is an option of the JVM, so it has no name among ours. */
  MEMORY("", "raise its maximum heap size to %s GB");

  private final String option;
  private final String words;

  Advice(String option, String words) {
    this.option = option;
    this.words = words;
  }

  /** The name of the option, the same on the command line and in the server's commands. */
  public String option() {
    return option;
  }

  String words(String value) {
    return words.formatted(value);
  }
}
