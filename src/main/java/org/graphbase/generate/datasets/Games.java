package org.graphbase.generate.datasets;

import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.graphbase.generate.data.DataFile;
import org.graphbase.generate.datasets.Season.Game;
import org.graphbase.generate.datasets.Season.Team;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.random.Ranking;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.internal.FlipRandom;

/** {@code games}: football teams, with an edge for each game. Each arc has its source's score. */
public final class Games extends Recipe {
  private static final List<String> POLLS =
      List.of("ap0_weight", "upi0_weight", "ap1_weight", "upi1_weight");
  private static final int MAX_WEIGHT = 1 << 17;

  private static final int AWAY = 1;
  private static final int NEUTRAL = 2;
  private static final int AT_HOME = 3;

  private final String id;
  private final List<Team> teams;
  private final List<Game> games;

  public Games(Arguments arguments) {
    super(false, List.of("n"));
    long n = arguments.atLeast(0, "n");
    long[] weights =
        POLLS.stream().mapToLong(poll -> arguments.within(-MAX_WEIGHT, MAX_WEIGHT, poll)).toArray();
    long firstDay = Math.max(0, arguments.integer("first_day"));
    long until = arguments.integer("last_day");
    long lastDay = until == 0 ? Season.LAST_DAY : Math.min(until, Season.LAST_DAY);
    long seed = arguments.integer("seed");
    Season season = Season.read(arguments.data("games.dat"));
    ToLongFunction<Team> weight =
        team ->
            IntStream.range(0, weights.length)
                .mapToLong(at -> weights[at] * team.polls().get(at))
                .sum();
    teams =
        Selection.first(
            n, Ranking.of(Ranking.backwards(season.teams()), weight, new FlipRandom(seed)));
    games =
        season.games().stream()
            .filter(game -> game.day() >= firstDay && game.day() <= lastDay)
            .toList();
    id = GraphIds.call("games", teams.size(), weights, firstDay, lastDay, seed);
  }

  @Override
  protected GraphSize size() {
    return Selection.graphOf(teams.size(), 2.0 * games.size());
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph = context.start(id, Legends.GAMES.types());
    for (int vertex = 0; vertex < teams.size(); vertex++) {
      Team team = teams.get(vertex);
      graph.setName(vertex, DataFile.saved(team.name()));
      graph.setInteger(Field.U, vertex, (long) team.polls().get(0) << 16 | team.polls().get(2));
      graph.setInteger(Field.V, vertex, (long) team.polls().get(1) << 16 | team.polls().get(3));
      graph.setString(Field.X, vertex, DataFile.saved(team.code()));
      graph.setString(Field.Y, vertex, DataFile.saved(team.nickname()));
      graph.setString(Field.Z, vertex, DataFile.saved(team.conference()));
    }
    Map<Team, Integer> vertices = Selection.numbered(teams);
    for (Game game : games) {
      Integer guest = vertices.get(game.guest());
      Integer host = vertices.get(game.host());
      if (guest != null && host != null) {
        context.setOnEdge(Field.B, context.link(guest, host, game.guestScore()), game.day());
        graph.setInteger(Field.LEN, graph.firstArc(host), game.hostScore());
        graph.setInteger(Field.A, graph.firstArc(guest), game.neutral() ? NEUTRAL : AWAY);
        graph.setInteger(Field.A, graph.firstArc(host), game.neutral() ? NEUTRAL : AT_HOME);
      }
    }
    return graph;
  }
}
