package org.graphbase.draw.style;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.graphbase.support.internal.Words;

/** A colour for each vertex, as "#rrggbb": a hue for each kind, or a ramp for amounts. */
public final class Colouring {
  /** The first seven are Okabe and Ito's, which readers with colour blindness can tell apart. */
  private static final int[] HUES = {
    0x0072b2, 0xe69f00, 0x009e73, 0xd55e00, 0x56b4e9, 0xcc79a7, 0xf0e442, 0x6a3d9a, 0x8c564b,
    0xa6d854, 0x1b2a49, 0xffb3a7
  };

  private static final int OTHER = 0xc4c4c4;

  /** From light to dark, so that it reads in grey as well. */
  private static final int[] RAMP = {0xfbe98a, 0x8fd18a, 0x2fa3a3, 0x2c64a5, 0x27205f};

  /** An attribute with at most this many values gets a hue for each, even if they are numbers. */
  private static final int FEW = 4;

  private final IntFunction<String> colours;
  private final List<Swatch> legend;

  /** A line of the legend. */
  public record Swatch(String text, String colour) {}

  private Colouring(IntFunction<String> colours, List<Swatch> legend) {
    this.colours = colours;
    this.legend = legend;
  }

  /** The colours of some vertices, chosen by the values that those have. */
  public static Colouring by(VertexAttribute attribute, int[] vertices) {
    if (attribute.isNumeric()) {
      long[] values =
          Arrays.stream(vertices).mapToLong(attribute::number).distinct().sorted().toArray();
      if (values.length > FEW) {
        return ramp(attribute, values);
      }
    }
    return hues(attribute, vertices);
  }

  public String colour(int vertex) {
    return colours.apply(vertex);
  }

  public List<Swatch> legend() {
    return legend;
  }

  /** The commonest kinds get a hue each, and the rest share a grey. */
  private static Colouring hues(VertexAttribute attribute, int[] vertices) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (int vertex : vertices) {
      counts.merge(attribute.text(vertex), 1, Integer::sum);
    }
    boolean blanks = counts.remove("") != null;
    List<String> kinds = new ArrayList<>(counts.keySet());
    kinds.sort(
        attribute.isNumeric()
            ? Comparator.comparingLong(Long::parseLong)
            : Comparator.comparingInt(kind -> -counts.getOrDefault(kind, 0)));
    Map<String, String> colours = new HashMap<>();
    List<Swatch> legend = new ArrayList<>();
    for (int rank = 0; rank < Math.min(kinds.size(), HUES.length); rank++) {
      colours.put(kinds.get(rank), hex(HUES[rank]));
      legend.add(new Swatch(kinds.get(rank), hex(HUES[rank])));
    }
    int others = kinds.size() - legend.size();
    if (others > 0 || blanks) {
      String text =
          others == 0 ? "none" : Words.count(others, "other") + (blanks ? ", or none" : "");
      legend.add(new Swatch(text, hex(OTHER)));
    }
    return new Colouring(
        vertex -> colours.getOrDefault(attribute.text(vertex), hex(OTHER)), legend);
  }

  /** The ramp goes by rank among the values, so that one huge value does not wash out the rest. */
  private static Colouring ramp(VertexAttribute attribute, long[] values) {
    double last = values.length - 1;
    List<Swatch> legend = new ArrayList<>();
    for (int step = RAMP.length - 1; step >= 0; step--) {
      int rank = (int) Math.round(last * step / (RAMP.length - 1));
      legend.add(new Swatch(Long.toString(values[rank]), shade(rank / last)));
    }
    return new Colouring(
        vertex -> shade(Math.max(0, Arrays.binarySearch(values, attribute.number(vertex))) / last),
        legend);
  }

  private static String shade(double share) {
    double along = share * (RAMP.length - 1);
    int below = Math.min(RAMP.length - 2, (int) along);
    int colour = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (RAMP[below] >> shift) & 0xff;
      int to = (RAMP[below + 1] >> shift) & 0xff;
      colour |= (int) Math.round(from + (along - below) * (to - from)) << shift;
    }
    return hex(colour);
  }

  private static String hex(int colour) {
    return "#" + Integer.toHexString(0x1000000 | colour).substring(1);
  }
}
