package org.graphbase.server.commands;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** An import's notes and errors advise flags of the command line, which an editor does not have. */
final class FlagAdvice {
  private static final Pattern ADVICE =
      Pattern.compile("\\b([Gg]ive|read it with) --([a-z]+(?:-[a-z]+)*)");

  private static final Map<String, String> IN_WORDS =
      Map.of(
          "header", "import it with a header",
          "no-header", "import it without a header",
          "directed", "import it as directed",
          "encoding", "import it with that encoding");

  private FlagAdvice() {}

  /** The text with each flag put into words. */
  static String reworded(String text) {
    return ADVICE
        .matcher(text)
        .replaceAll(
            advice -> {
              String flag = advice.group(2);
              String words =
                  IN_WORDS.getOrDefault(
                      flag, "use the option \"" + flag + "\" of graphbase convert");
              return advice.group(1).equals("Give")
                  ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
                  : words;
            });
  }

  /** The flags that the notes advise, without their dashes, so that a client can offer them. */
  static List<String> flagsIn(List<String> notes) {
    return notes.stream()
        .flatMap(note -> ADVICE.matcher(note).results())
        .map(advice -> advice.group(2))
        .distinct()
        .toList();
  }
}
