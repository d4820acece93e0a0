package org.graphbase.generate;

import static org.graphbase.generate.plan.Parameter.Kind.FLAG;
import static org.graphbase.generate.plan.Parameter.Kind.INTEGER;
import static org.graphbase.generate.plan.Parameter.Kind.STRING;
import static org.graphbase.generate.plan.Parameter.Kind.VECTOR;
import static org.graphbase.generate.plan.Parameter.SEED;
import static org.graphbase.generate.plan.Parameter.optional;
import static org.graphbase.generate.plan.Parameter.required;

import java.util.List;
import java.util.function.Function;
import org.graphbase.generate.datasets.BiLisa;
import org.graphbase.generate.datasets.Book;
import org.graphbase.generate.datasets.Econ;
import org.graphbase.generate.datasets.FiveLetterWords;
import org.graphbase.generate.datasets.Games;
import org.graphbase.generate.datasets.Miles;
import org.graphbase.generate.datasets.PlaneLisa;
import org.graphbase.generate.datasets.PlaneMiles;
import org.graphbase.generate.datasets.Roget;
import org.graphbase.generate.operations.RestoredGraph;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Parameter;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plane.Plane;
import org.graphbase.generate.raman.Ramanujan;

/** The part of the catalog that lies outside GB_RAND and GB_BASIC. */
final class ClassicCatalog {
  private static final Parameter EXTEND =
      optional("extend", FLAG, "0", "1 joins the convex hull to a last vertex at infinity");
  private static final Parameter PROB =
      integer("prob", "the chance of dropping each edge or arc, out of 65536");

  private static final Parameter NORTH = weight("north_weight", "latitude", "100,000");
  private static final Parameter WEST = weight("west_weight", "longitude", "100,000");
  private static final Parameter PEOPLE = weight("pop_weight", "population", "100").withSample("1");

  private static final Parameter[] OF_BOOKS = {
    required("title", STRING, "\"jean\"", "anna, david, homer, huck or jean, in quotes"),
    integer("n", "the number of characters, heaviest first; 0 for all"),
    integer("x", "how many of the heaviest to leave out; 1 drops a narrator"),
    integer("first_chapter", "the first chapter that gives edges"),
    integer("last_chapter", "the last chapter that gives edges; 0 for the book's last"),
    optional("in_weight", INTEGER, "1", "the weight of appearing in one of those chapters"),
    optional("out_weight", INTEGER, "1", "the weight of appearing in another chapter"),
    SEED
  };

  private static final Parameter ROWS =
      integer("m", "the number of rows of pixels; 0 for m1 - m0").withSample("18");
  private static final Parameter COLUMNS =
      integer("n", "the number of columns of pixels; 0 for n1 - n0").withSample("12");
  private static final Parameter TOP =
      integer("m0", "the first row that is taken from the picture");
  private static final Parameter BOTTOM = integer("m1", "the row after the last; 0 for 360");
  private static final Parameter LEFT = integer("n0", "the first column that is taken");
  private static final Parameter RIGHT = integer("n1", "the column after the last; 0 for 250");

  static final List<Generator> GENERATORS =
      List.of(
          new Generator(
              "plane",
              Plane::new,
              "The Delaunay triangulation of random points in a rectangle.",
              required("n", INTEGER, "25", "the number of points"),
              integer("x_range", "the rectangle's width; 0 for 16384, which is the most"),
              integer("y_range", "the rectangle's height; 0 for 16384, which is the most"),
              EXTEND,
              PROB,
              SEED),
          new Generator(
              "raman",
              Ramanujan::new,
              "A Ramanujan graph: an expander of degree p + 1.",
              required("p", INTEGER, "2", "a prime, one less than the degree"),
              required("q", INTEGER, "3", "another prime, which is odd"),
              integer(
                  "type",
                  "the vertices: q + 1 points (1), their pairs (2), the group PSL(2,q) (3) or"
                      + " PGL(2,q) (4); 0 picks 3 or 4"),
              optional("reduce", FLAG, "0", "1 drops self-loops and duplicates")),
          fromFile(
              "words",
              FiveLetterWords::new,
              "Five-letter words of English, adjacent if they differ in one letter.",
              count("words", 5757).withSample("500"),
              optional(
                  "wt_vector",
                  VECTOR,
                  "0",
                  "the weights of being common, of being advanced, and of a use in each of seven"
                      + " corpora; 0 for {100,10,4,2,2,1,1,1,1}"),
              integer("wt_threshold", "the least weight of a word"),
              SEED),
          fromFile(
              "miles",
              Miles::new,
              "Cities of North America, joined by their distances by road.",
              count("cities", 128).withSample("30"),
              NORTH,
              WEST,
              PEOPLE,
              integer("max_distance", "the most miles of an edge; 0 for any"),
              integer("max_degree", "how many of its shortest edges a city may keep; 0 for all")
                  .withSample("5"),
              SEED),
          fromFile(
              "plane_miles",
              PlaneMiles::new,
              "The Delaunay triangulation of the cities of miles.",
              count("cities", 128),
              NORTH,
              WEST,
              PEOPLE,
              EXTEND,
              PROB,
              SEED),
          fromFile(
              "book",
              Book::ofEncounters,
              "The characters of a book, adjacent if they meet.",
              OF_BOOKS),
          fromFile(
              "bi_book",
              Book::ofChapters,
              "The characters of a book, joined to the chapters in which they appear.",
              OF_BOOKS),
          fromFile(
              "games",
              Games::new,
              "College football teams, joined by their games of 1990.",
              count("teams", 120),
              weight("ap0_weight", "the AP poll before the season", "131,072"),
              weight("upi0_weight", "the UPI poll before the season", "131,072"),
              weight("ap1_weight", "the AP poll after the season", "131,072"),
              weight("upi1_weight", "the UPI poll after the season", "131,072"),
              integer("first_day", "the first day of the games, where 0 is 26 August"),
              integer("last_day", "the last day; 0 for 128, which is 1 January"),
              SEED),
          fromFile(
              "roget",
              Roget::new,
              "The categories of Roget's Thesaurus, with an arc for each cross-reference.",
              integer("n", "the number of categories, drawn at random; 0 for all 1022"),
              integer("min_distance", "the least difference of the category numbers of an arc"),
              PROB,
              SEED),
          fromFile(
              "econ",
              Econ::new,
              "Sectors of the US economy, with an arc for each flow of goods in 1985.",
              integer("n", "the number of sectors, reached by uniting related ones; 0 for all 81")
                  .withSample("15"),
              integer("omit", "1 leaves out Users, and 2 Adjustments too"),
              integer(
                  "threshold", "the share of its tip's input that an arc must pass, out of 65536"),
              integer("seed", "0 makes the sectors about equal; any other unites them at random")),
          fromFile(
              "plane_lisa",
              PlaneLisa::new,
              "The regions of one shade in the Mona Lisa, adjacent where they touch.",
              ROWS,
              COLUMNS,
              integer("d", "the shade of white, where black is 0; 0 for 255").withSample("7"),
              TOP,
              BOTTOM,
              LEFT,
              RIGHT,
              integer("d0", "the sum of brightness up to which a pixel is black"),
              integer("d1", "the sum from which it is white; 0 for 255 (m1 - m0) (n1 - n0)")),
          fromFile(
              "bi_lisa",
              BiLisa::new,
              "The rows and columns of the Mona Lisa, adjacent at a light pixel.",
              ROWS,
              COLUMNS,
              TOP,
              BOTTOM,
              LEFT,
              RIGHT,
              optional(
                      "thresh",
                      INTEGER,
                      "32768",
                      "the least brightness of a light pixel, out of 65535")
                  .withSample("20000"),
              optional("c", FLAG, "0", "1 joins at the dark pixels instead")),
          fromFile(
              Generators.RESTORE,
              RestoredGraph::of,
              "The graph in a .gb file, as an operand.",
              required("f", STRING, "\"graph.gb\"", "the file's name, in double quotes")));

  private ClassicCatalog() {}

  private static Generator fromFile(
      String name,
      Function<Arguments, Recipe> recipe,
      String description,
      Parameter... parameters) {
    return new Generator(name, recipe, description, parameters).readingFiles();
  }

  private static Parameter integer(String name, String description) {
    return optional(name, INTEGER, "0", description);
  }

  private static Parameter count(String things, int all) {
    return integer("n", "the number of " + things + ", heaviest first; 0 for all " + all);
  }

  private static Parameter weight(String name, String of, String most) {
    return integer(name, "the weight of " + of + ", at most " + most + " either way");
  }
}
