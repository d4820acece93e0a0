package org.graphbase.generate.datasets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphbase.generate.data.DataFile;
import org.graphbase.support.internal.Words;

/** The teams and games of {@code games.dat}: American college football in 1990. */
record Season(List<Team> teams, List<Game> games) {
  /** The day of the last game. Day 0 is 26 August. */
  static final int LAST_DAY = 128;

  private static final Pattern TEAM =
      Pattern.compile("([^\\d ]+) ([^(]*)\\(([^)]*)\\)([^;]*);(\\d*),(\\d*);(\\d*),(\\d*)");
  private static final Pattern DATE = Pattern.compile(">([ASONDJ])(\\d+)");
  private static final Pattern GAME = Pattern.compile("(\\D+)(\\d+)([@,])(\\D+)(\\d+)");

  private static final String MONTHS = "ASONDJ";

  /** The number of the last day before each month, from August to January. */
  private static final int[] EVES = {-26, 5, 35, 66, 96, 127};

  /** Two polls share a utility field, with 16 bits each. */
  private static final int MAX_POINTS = 0xffff;

  /**
   * A team, with its points in the polls of AP and of UPI before the season, and then after it.
   *
   * @param conference "" for an independent team
   */
  record Team(String code, String name, String nickname, String conference, List<Integer> polls) {}

  /** A game at the host's ground, unless it is on neutral ground. */
  record Game(int day, Team guest, int guestScore, Team host, int hostScore, boolean neutral) {}

  static Season read(DataFile file) {
    Map<String, Team> teams = new LinkedHashMap<>();
    do {
      MatchResult line = file.next(TEAM, "a team, as ABBR Name(Nickname)Conference;0,0;0,0");
      List<Integer> polls =
          IntStream.range(5, 9).mapToObj(at -> file.number(line.group(at), MAX_POINTS)).toList();
      String conference = line.group(4).equals("Independent") ? "" : line.group(4);
      Team team = new Team(line.group(1), line.group(2), line.group(3), conference, polls);
      if (teams.put(team.code, team) != null) {
        throw file.fault("a second team is called " + Words.shown(team.code));
      }
    } while (file.hasNext(TEAM));
    List<Game> games = new ArrayList<>();
    int day = 0;
    while (file.hasNext()) {
      if (file.hasNext(DATE)) {
        MatchResult date = file.next(DATE, "a date");
        day = EVES[MONTHS.indexOf(date.group(1))] + file.number(date.group(2), 31);
        if (day < 0 || day > LAST_DAY) {
          throw file.fault("the date is outside the season");
        }
      }
      MatchResult line = file.next(GAME, "a game, as GUEST10@HOST20");
      Team guest = teams.get(line.group(1));
      Team host = teams.get(line.group(4));
      if (guest == null || host == null || guest.equals(host)) {
        throw file.fault("the game is not between two of the teams");
      }
      int guestScore = file.number(line.group(2), Integer.MAX_VALUE);
      int hostScore = file.number(line.group(5), Integer.MAX_VALUE);
      games.add(new Game(day, guest, guestScore, host, hostScore, line.group(3).equals(",")));
    }
    return new Season(List.copyOf(teams.values()), games);
  }
}
