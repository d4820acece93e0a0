package org.graphbase.generate.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.format.Checksum;
import org.graphbase.format.Format;
import org.graphbase.io.DecodedText;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * The lines of a data file, in the format of GB_IO: four lines of heading, of which the last has
 * the number of lines and their checksum; those lines; and a closing line.
 */
public final class DataFile {
  private static final int HEADING = 4;
  private static final Pattern PARAMETERS =
      Pattern.compile("\\* \\(Checksum parameters (\\d{1,9}),(\\d{1,10})\\).*");

  private final String place;
  private final List<String> lines;
  private int taken;

  private DataFile(String place, List<String> lines) {
    this.place = place;
    this.lines = lines;
  }

  /**
   * Checks a file, however an editor or a download saved it.
   *
   * @param where what messages call the file
   */
  static DataFile of(String name, String where, byte[] bytes) {
    String place = Words.printable(where);
    if (bytes.length > DataPlaces.MAX_BYTES) {
      throw DataFault.damaged(
          place
              + " is larger than the limit of "
              + Words.count(DataPlaces.MAX_BYTES, "byte")
              + ".");
    }
    List<String> all = DecodedText.of(bytes).text().lines().map(String::stripTrailing).toList();
    String opening = "* File \"" + name + "\"";
    if (all.isEmpty() || !all.get(0).startsWith(opening)) {
      throw DataFault.damaged(
          place + " is not a GraphBase data file: it does not begin with " + opening + ".");
    }
    Matcher stated = PARAMETERS.matcher(all.size() < HEADING ? "" : all.get(HEADING - 1));
    if (!stated.matches()) {
      throw changed(place, "its fourth line does not state the checksum");
    }
    int count = Integer.parseInt(stated.group(1));
    int end = HEADING;
    while (end < all.size() && !all.get(end).startsWith("* End of file \"" + name + "\"")) {
      end++;
    }
    if (end == all.size()) {
      throw changed(place, "it ends too soon, so its checksum cannot be right");
    }
    List<String> lines = all.subList(HEADING, end);
    if (lines.size() != count) {
      String found = Words.count(lines.size(), "line");
      throw changed(place, "it has " + found + " of data, but its checksum is for " + count);
    }
    long sum = checksum(lines);
    if (sum != Long.parseLong(stated.group(2))) {
      throw changed(place, "its checksum is " + sum + ", but should be " + stated.group(2));
    }
    return new DataFile(place, lines);
  }

  public boolean hasNext() {
    return taken < lines.size();
  }

  /** Whether there is a next line, and it has a form. */
  public boolean hasNext(Pattern form) {
    return hasNext() && form.matcher(lines.get(taken)).matches();
  }

  /**
   * Takes the next line, which must have a form.
   *
   * @param what the form in words, such as "a city"
   */
  public MatchResult next(Pattern form, String what) {
    boolean ended = !hasNext();
    Matcher line = form.matcher(ended ? "" : lines.get(taken));
    taken++;
    if (ended || !line.matches()) {
      throw fault("expected " + what);
    }
    return line;
  }

  /** A refusal of the line that was taken last. */
  public DataFault fault(String reason) {
    return DataFault.damaged(place + ", line " + (HEADING + taken) + ": " + reason + ".");
  }

  /** Parses a number from the line that was read last. An empty text means 0. */
  public int number(@Nullable String digits, int most) {
    if (digits == null || digits.isEmpty()) {
      return 0;
    }
    if (digits.length() > 9 || Integer.parseInt(digits) > most) {
      throw fault(Words.shown(digits) + " is more than " + most);
    }
    return Integer.parseInt(digits);
  }

  /** Text from a file as the C library saves it, with "?" for each quote or backslash. */
  public static String saved(String text) {
    char[] letters = text.toCharArray();
    for (int at = 0; at < letters.length; at++) {
      letters[at] = Format.isPlain(letters[at]) ? letters[at] : '?';
    }
    return new String(letters);
  }

  private static long checksum(List<String> lines) {
    Checksum sum = new Checksum();
    for (String line : lines) {
      byte[] bytes = line.getBytes(UTF_8);
      sum.addLine(bytes, 0, bytes.length);
    }
    return sum.value();
  }

  private static DataFault changed(String place, String sign) {
    return DataFault.damaged(place + " has been changed: " + sign + ". Get a fresh copy.");
  }
}
