package org.graphbase.generate.datasets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graphbase.generate.data.DataFile;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.random.Ranking;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.internal.FlipRandom;

/** The cities of {@code miles.dat} that a call chooses, and the distances between them by road. */
final class Cities {
  // The edges of Knuth's map, in hundredths of a degree north and west.
  private static final int SOUTH = 2672;
  private static final int NORTH = 5042;
  private static final int EAST = 7180;
  private static final int WEST = 12312;

  private static final int MAX_DEGREE_WEIGHT = 100_000;
  private static final int MAX_PEOPLE_WEIGHT = 100;

  private static final Pattern CITY = Pattern.compile("([^\\[]*)\\[(\\d+),(\\d+)\\](\\d+)");
  private static final Pattern DISTANCES = Pattern.compile("\\d[\\d ]*");

  /** A city of the file, with its distances to those before it, of which the nearest is first. */
  record City(String name, int latitude, int longitude, int people, List<Integer> distances) {
    /** The city's place in the file. */
    int place() {
      return distances.size();
    }

    int x() {
      return WEST - longitude;
    }

    /** At these latitudes, a degree to the north is about one and a half times one to the east. */
    int y() {
      return (latitude - SOUTH) * 3 / 2;
    }
  }

  /** The weights of latitude, longitude and population. */
  final long[] weights;

  final long seed;

  /** The vertices, in order. */
  final List<City> chosen;

  /** The random numbers that are left after the choice. */
  final FlipRandom random;

  private final int available;

  Cities(Arguments arguments) {
    long n = arguments.atLeast(0, "n");
    long north = arguments.within(-MAX_DEGREE_WEIGHT, MAX_DEGREE_WEIGHT, "north_weight");
    long west = arguments.within(-MAX_DEGREE_WEIGHT, MAX_DEGREE_WEIGHT, "west_weight");
    long people = arguments.within(-MAX_PEOPLE_WEIGHT, MAX_PEOPLE_WEIGHT, "pop_weight");
    weights = new long[] {north, west, people};
    seed = arguments.integer("seed");
    random = new FlipRandom(seed);
    List<City> all = read(arguments.data("miles.dat"));
    available = all.size();
    ToLongFunction<City> weight =
        city -> north * city.latitude + west * city.longitude + people * city.people;
    chosen = Selection.first(n, Ranking.of(all, weight, random));
  }

  /** A vertex's number in the alphabetical order of all cities, which is the file's in reverse. */
  int index(int vertex) {
    return available - 1 - chosen.get(vertex).place();
  }

  /** The miles between two different vertices. */
  int distance(int u, int v) {
    City one = chosen.get(u);
    City other = chosen.get(v);
    int apart = one.place() - other.place();
    return (apart > 0 ? one : other).distances.get(Math.abs(apart) - 1);
  }

  void label(GraphBuilder graph) {
    for (int vertex = 0; vertex < chosen.size(); vertex++) {
      City city = chosen.get(vertex);
      graph.setName(vertex, DataFile.saved(city.name));
      graph.setInteger(Field.W, vertex, city.people);
      graph.setInteger(Field.X, vertex, city.x());
      graph.setInteger(Field.Y, vertex, city.y());
      graph.setInteger(Field.Z, vertex, index(vertex));
    }
  }

  private static List<City> read(DataFile file) {
    List<City> cities = new ArrayList<>();
    do {
      MatchResult line = file.next(CITY, "a city, as Name[latitude,longitude]population");
      int latitude = file.number(line.group(2), NORTH);
      int longitude = file.number(line.group(3), WEST);
      int people = file.number(line.group(4), Integer.MAX_VALUE);
      if (latitude < SOUTH || longitude < EAST) {
        throw file.fault("the city is off the map");
      }
      List<Integer> distances = new ArrayList<>();
      while (distances.size() < cities.size()) {
        for (String miles : file.next(DISTANCES, "more distances").group().split(" +", -1)) {
          distances.add(file.number(miles, Integer.MAX_VALUE));
        }
      }
      if (distances.size() > cities.size()) {
        throw file.fault("there are more distances than earlier cities");
      }
      cities.add(new City(line.group(1), latitude, longitude, people, distances));
    } while (file.hasNext());
    return cities;
  }
}
