package org.graphbase.generate.plan;

import java.util.List;
import java.util.Locale;

/** Guesses which name a mistyped one was meant to be. */
final class NameSuggestion {
  private NameSuggestion() {}

  /** " Did you mean ...?" with the nearest name, or "" if none is near. */
  static String suggestion(String typed, List<String> names) {
    String suggestion = "";
    int least = Math.min(4, typed.length() / 3 + 2);
    for (String name : names) {
      if (Math.abs(name.length() - typed.length()) < least) {
        int distance = distance(typed.toLowerCase(Locale.ROOT), name);
        if (distance < least && distance < name.length()) {
          least = distance;
          suggestion = " Did you mean " + name + "?";
        }
      }
    }
    return suggestion;
  }

  /** Levenshtein's distance. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
        } else {
          int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
          edits[i][j] = Math.min(replaced, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
