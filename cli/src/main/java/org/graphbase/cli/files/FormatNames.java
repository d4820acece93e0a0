package org.graphbase.cli.files;

import java.util.Locale;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.io.Gzip;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** The formats as the command line names them. */
public final class FormatNames {
  public static final String ALL =
      "gb, graphml, gexf, gml, json, dot or gv, net, dimacs, mtx, matrix, adjlist, g6, s6, d6, and the edge lists csv, tsv and edges";

  private FormatNames() {}

  /** Whether the option, or without it the file's name, says ".gb". */
  public static boolean isGraphBase(String file, ValueOption option) {
    return Gzip.plainName(name(file, option)).toLowerCase(Locale.ROOT).endsWith(".gb");
  }

  /** The other format that the option, or without it the file's name, says; or null. */
  public static @Nullable GraphFormat other(String file, ValueOption option) {
    GraphFormat format = GraphFormat.ofFile(name(file, option));
    if (format == null && option.isGiven() && !isGraphBase(file, option)) {
      throw new Failure(
          Exit.BAD_CALL,
          Words.shown(option.valueOr("")) + " is not a format. The formats are " + ALL + ".");
    }
    return format;
  }

  private static String name(String file, ValueOption option) {
    return option.isGiven() ? "." + option.value() : file;
  }
}
