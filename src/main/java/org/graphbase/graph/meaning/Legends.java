package org.graphbase.graph.meaning;

import static org.graphbase.graph.Field.A;
import static org.graphbase.graph.Field.B;
import static org.graphbase.graph.Field.U;
import static org.graphbase.graph.Field.UU;
import static org.graphbase.graph.Field.V;
import static org.graphbase.graph.Field.VV;
import static org.graphbase.graph.Field.W;
import static org.graphbase.graph.Field.X;
import static org.graphbase.graph.Field.Y;
import static org.graphbase.graph.Field.Z;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.GraphData;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.meaning.Meaning.Code;

/** The one declaration of each generator's utility fields, and the lookup by a graph's id. */
public final class Legends {
  private static final Meaning FIRST_PART =
      integer(UU, "n_1", "the number of vertices in the first part");

  public static final Legend BIPARTITE = legend(FIRST_PART);

  public static final Legend COORDINATES =
      legend(
          integer(X, "x", "the first coordinate"),
          integer(Y, "y", "the second coordinate"),
          integer(Z, "z", "the third coordinate"));

  public static final Legend HASHED =
      legend(
          plain(U, FieldType.VERTEX, "hash_link", "the next vertex whose name has the same hash"),
          plain(
              V, FieldType.VERTEX, "hash_head", "a vertex whose name hashes to this one's number"));

  public static final Legend SIMPLEX = joined(HASHED, COORDINATES);

  public static final Legend PLANE =
      legend(
              integer(X, "x_coord", "the point's x coordinate"),
              integer(Y, "y_coord", "the point's y coordinate"),
              integer(Z, "z_coord", "a random number that breaks ties in the triangulation"))
          .withLength("1024 times the distance between the points")
          .placed();

  private static final Meaning GROUP_GENERATOR =
      integer(A, "ref", "the number of the permutation that leads along the arc");

  public static final Legend RAMAN_POINTS =
      legend(integer(X, "point", "the residue modulo q; q stands for infinity"), GROUP_GENERATOR);

  public static final Legend RAMAN_PAIRS =
      legend(
          integer(X, "first_point", "the lesser residue of the pair"),
          integer(Y, "second_point", "the greater residue of the pair; q stands for infinity"),
          GROUP_GENERATOR);

  public static final Legend RAMAN_MATRICES =
      legend(
          integer(X, "top_left", "the matrix's top left entry"),
          integer(Y, "top_right", "the matrix's top right entry"),
          integer(
              Z, "bottom_ratio", "the ratio of the bottom row's entries; q stands for infinity"),
          GROUP_GENERATOR);

  public static final Legend WORDS =
      legend(
          integer(U, "weight", "how common the word is, by the call's weights"),
          integer(A, "loc", "the position of the letter that differs, from 0 to 4"));

  public static final Legend MILES =
      legend(
              integer(W, "people", "the city's population in 1980"),
              integer(X, "x_coord", "the city's position, in hundredths of a degree to the east"),
              integer(Y, "y_coord", "the city's position, in 150ths of a degree to the north"),
              integer(Z, "index_no", "the city's number in alphabetical order, from 0 to 127"))
          .withLength("the distance by road, in miles")
          .placed();

  public static final Legend BOOK =
      legend(
          coded(U, "short_code", "the character's two-letter code, in radix 36", Code.RADIX_36),
          integer(X, "out_count", "the number of other chapters in which the character appears"),
          integer(Y, "in_count", "the number of chosen chapters in which the character appears"),
          string(Z, "desc", "a description of the character"),
          integer(A, "chap_no", "the first chosen chapter in which the two characters meet"));

  public static final Legend BI_BOOK =
      legend(
          BOOK.fields().get(0),
          integer(X, "out_count", "a character's other chapters, or a chapter's other characters"),
          integer(Y, "in_count", "a character's chosen chapters, or a chapter's chosen characters"),
          BOOK.fields().get(3),
          integer(A, "chap_no", "always 0, since the chapter is an end of the edge"),
          integer(UU, "n_1", "the number of characters, which come before the chapters"));

  public static final Legend GAMES =
      legend(
              coded(U, "ap", "the team's points in two Associated Press polls", Code.TWO_POLLS),
              coded(V, "upi", "the team's points in two United Press polls", Code.TWO_POLLS),
              string(X, "abbr", "the team's abbreviation"),
              string(Y, "nickname", "the team's nickname"),
              string(Z, "conference", "the team's conference; empty if it is independent"),
              coded(
                  A,
                  "venue",
                  "where the arc's source played: 1 away, 2 neutral, 3 home",
                  Code.VENUE),
              coded(B, "date", "the game's day, counted from 26 August 1990", Code.DAY_OF_SEASON))
          .withLength("the points that the arc's source scored");

  public static final Legend ROGET =
      legend(integer(U, "cat_no", "the category's number in Roget's Thesaurus"));

  public static final Legend ECON =
      legend(
          integer(Y, "sector_total", "the sector's total output in 1985, in millions of dollars"),
          plain(Z, FieldType.ARC, "SIC_codes", "a list whose lengths are the sector's SIC codes"),
          integer(A, "flow", "what the tip used of the source's output, in millions of dollars"));

  public static final Legend PLANE_LISA =
      legend(
          integer(X, "pixel_value", "the region's brightness, from 0 for black"),
          integer(Y, "first_pixel", "the region's first pixel, counted row by row"),
          integer(Z, "last_pixel", "the region's last pixel, counted row by row"),
          integer(UU, "matrix_rows", "the number of rows of pixels"),
          integer(VV, "matrix_cols", "the number of columns of pixels"));

  public static final Legend BI_LISA =
      legend(
          integer(B, "pixel_value", "the pixel's brightness, from 0 to 65535"),
          integer(UU, "n_1", "the number of rows, which come before the columns"));

  /** The one operation that keeps its operand's utility fields. */
  private static final String NEW_LENGTHS = "random_lengths(";

  private Legends() {}

  /** The legend of a graph; see {@link #of(String, UtilTypes)}. */
  public static Legend of(GraphData graph) {
    return of(graph.id(), graph.utilTypes());
  }

  /**
   * What the fields mean, if the id begins a known call and the types are those that it gives.
   * Otherwise {@link Legend#NONE}.
   */
  public static Legend of(String id, UtilTypes types) {
    String call = innerCall(id);
    for (Legend legend : ofId(id)) {
      if (legend.types().equals(types)) {
        boolean flat = call.startsWith("board(") && hasTwoSides(call.substring("board(".length()));
        Legend found = flat ? legend.placed() : legend;
        return call.equals(id) ? found : new Legend(found.fields(), null, found.placement());
      }
    }
    return Legend.NONE;
  }

  /** The legends that a graph with this id may have; none unless the id begins a known call. */
  public static List<Legend> ofId(String id) {
    String call = innerCall(id);
    int open = call.indexOf('(');
    boolean hasArguments =
        open >= 0 && open + 1 < call.length() && "0123456789-?".indexOf(call.charAt(open + 1)) >= 0;
    return hasArguments ? ofGenerator(call.substring(0, open)) : List.of();
  }

  /** The id without the operations that keep their operand's fields. */
  private static String innerCall(String id) {
    int start = 0;
    while (id.startsWith(NEW_LENGTHS, start)) {
      start += NEW_LENGTHS.length();
    }
    return id.substring(start);
  }

  /** The legends that a generator's graphs may have. Only {@code raman} has more than one. */
  public static List<Legend> ofGenerator(String name) {
    return switch (name) {
      case "random_bigraph", "bi_complete" -> List.of(BIPARTITE);
      case "board", "subsets" -> List.of(COORDINATES);
      case "simplex" -> List.of(SIMPLEX);
      case "perms", "parts", "binary" -> List.of(HASHED);
      case "plane" -> List.of(PLANE);
      case "raman" -> List.of(RAMAN_POINTS, RAMAN_PAIRS, RAMAN_MATRICES);
      case "words" -> List.of(WORDS);
      case "miles", "plane_miles" -> List.of(MILES);
      case "book" -> List.of(BOOK);
      case "bi_book" -> List.of(BI_BOOK);
      case "games" -> List.of(GAMES);
      case "roget" -> List.of(ROGET);
      case "econ" -> List.of(ECON);
      case "plane_lisa" -> List.of(PLANE_LISA);
      case "bi_lisa" -> List.of(BI_LISA);
      default -> List.of();
    };
  }

  /** Whether the list of sides that begins a board's arguments gives two dimensions. */
  private static boolean hasTwoSides(String arguments) {
    String[] sides = arguments.split(",", 5);
    for (int index = 1; index < Math.min(4, sides.length); index++) {
      if (sides[index].equals("0") || sides[index].startsWith("-")) {
        return sides[index].equals("-2") || (index == 2 && sides[index].equals("0"));
      }
    }
    return false;
  }

  private static Legend legend(Meaning... fields) {
    return new Legend(List.of(fields), null, null);
  }

  private static Legend joined(Legend first, Legend second) {
    List<Meaning> fields = new ArrayList<>(first.fields());
    fields.addAll(second.fields());
    return new Legend(List.copyOf(fields), null, null);
  }

  private static Meaning integer(Field field, String name, String description) {
    return plain(field, FieldType.INTEGER, name, description);
  }

  private static Meaning string(Field field, String name, String description) {
    return plain(field, FieldType.STRING, name, description);
  }

  private static Meaning plain(Field field, FieldType type, String name, String description) {
    return new Meaning(field, type, name, description, Code.PLAIN);
  }

  private static Meaning coded(Field field, String name, String description, Code code) {
    return new Meaning(field, FieldType.INTEGER, name, description, code);
  }
}
