package org.graphbase.support.internal;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Tells how near a mistyped word is to another, by Levenshtein's distance. */
public final class EditDistance {
  private EditDistance() {}

  /**
   * The least number of insertions, deletions and changes that turn one word into the other, or
   * {@code cap} if that is less. Words whose lengths differ by the cap or more are not compared.
   */
  public static int between(String one, String other, int cap) {
    if (Math.abs(one.length() - other.length()) >= cap) {
      return cap;
    }
    int[] row = new int[other.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < one.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int changed = diagonal + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(changed, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return Math.min(cap, row[other.length()]);
  }

  /**
   * The first of the nearest lower-case names, or null if none is likely to be meant. A word may
   * have one slip, and one more for every three letters, up to three in all.
   */
  public static @Nullable String nearest(String typed, List<String> names) {
    String nearest = null;
    int least = Math.min(4, typed.length() / 3 + 2);
    for (String name : names) {
      int distance = between(typed.toLowerCase(Locale.ROOT), name, least);
      if (distance < least && distance < name.length()) {
        least = distance;
        nearest = name;
      }
    }
    return nearest;
  }
}
