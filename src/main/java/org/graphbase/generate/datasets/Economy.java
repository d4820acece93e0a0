package org.graphbase.generate.datasets;

import java.util.Arrays;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphbase.generate.data.DataFile;

/**
 * The table of {@code econ.dat}: what each sector of the economy of the United States delivered to
 * each in 1985. The basic sectors have the codes from 1 on, and Adjustments and Users the next two.
 */
final class Economy {
  private static final Pattern SECTOR = Pattern.compile("([^:]*):(\\d*)");
  private static final Pattern BLANK = Pattern.compile("");
  private static final Pattern AMOUNTS = Pattern.compile("[\\d,]+");

  /** The most sectors that a file may have. Knuth's has 79 basic sectors, and 157 in all. */
  private static final int MAX_SECTORS = 500;

  /** The root of the tree of sectors, which has all but the two below. */
  final Sector industry;

  final Sector adjustments;
  final Sector users;

  /** The millions of dollars that go from one code to another. */
  private final long[][] flows;

  private int sectorsRead;

  Economy(DataFile file) {
    industry = readSector(file);
    int basic = industry.codes().size();
    if (!industry.codes().containsAll(IntStream.rangeClosed(1, basic).boxed().toList())) {
      throw file.fault("the sectors do not have the codes from 1 to " + basic);
    }
    int last = basic + 2;
    adjustments = Sector.basic("Adjustments", basic + 1);
    users = Sector.basic("Users", last);
    flows = new long[last + 1][last + 1];
    for (int from = 1; from <= last; from++) {
      file.next(BLANK, "a blank line before the next row");
      for (int to = 1; to < last; ) {
        for (String amount : file.next(AMOUNTS, "more amounts").group().split(",", -1)) {
          if (to == last) {
            throw file.fault("the row has too many amounts");
          }
          flows[from][to++] = file.number(amount, Integer.MAX_VALUE);
        }
      }
    }
    // The file has no column for Users, who get what is left: a sector's output equals its input.
    for (int code = 1; code < last; code++) {
      flows[code][last] = input(code) - Arrays.stream(flows[code]).sum();
    }
  }

  long flow(Sector from, Sector to) {
    long sum = 0;
    for (int source : from.codes()) {
      for (int target : to.codes()) {
        sum += flows[source][target];
      }
    }
    return sum;
  }

  /** A sector's total input, which is its total output too. */
  long total(Sector sector) {
    return sector.codes().stream().mapToLong(this::input).sum();
  }

  private long input(int code) {
    return Arrays.stream(flows).mapToLong(row -> row[code]).sum();
  }

  /** Reads a tree in preorder, in which only the leaves have codes. */
  private Sector readSector(DataFile file) {
    MatchResult line = file.next(SECTOR, "a sector, as Name: or Name:code");
    if (++sectorsRead > MAX_SECTORS) {
      throw file.fault("there are more than " + MAX_SECTORS + " sectors");
    }
    int code = file.number(line.group(2), MAX_SECTORS);
    return code > 0
        ? Sector.basic(line.group(1), code)
        : Sector.union(line.group(1), readSector(file), readSector(file));
  }
}
