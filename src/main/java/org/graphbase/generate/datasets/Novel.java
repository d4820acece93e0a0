package org.graphbase.generate.datasets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graphbase.generate.data.DataFile;
import org.graphbase.support.internal.Words;

/** A book's data file: its characters, and who meets whom in each chapter. */
record Novel(List<Person> cast, List<Chapter> chapters) {
  private static final Pattern CAST = Pattern.compile("([0-9A-Z]{1,2}) ([^,]*), (.*)");
  private static final Pattern BLANK = Pattern.compile("");
  private static final Pattern CHAPTER = Pattern.compile("([^:]+)(?::([0-9A-Z,;]+))?");

  /** The chapter name that means "the chapter before, continued". */
  private static final String CONTINUED = "&";

  /** A character, whose code is two digits in radix 36. */
  record Person(String code, String name, String description) {}

  /** A chapter, with the groups in which all meet each other. */
  record Chapter(String name, List<List<Person>> encounters) {
    /** Those who appear, in the order of their first appearance. */
    Set<Person> people() {
      Set<Person> people = new LinkedHashSet<>();
      encounters.forEach(people::addAll);
      return people;
    }
  }

  static Novel read(DataFile file) {
    Map<String, Person> cast = new LinkedHashMap<>();
    while (!file.hasNext(BLANK)) {
      MatchResult line = file.next(CAST, "a character, as XX Name, description");
      if (cast.put(line.group(1), new Person(line.group(1), line.group(2), line.group(3)))
          != null) {
        throw file.fault("a second character has the code " + line.group(1));
      }
    }
    file.next(BLANK, "a blank line");
    List<Chapter> chapters = new ArrayList<>();
    while (file.hasNext()) {
      MatchResult line = file.next(CHAPTER, "a chapter, as 1.2:XX,YY;YY,ZZ");
      if (!line.group(1).equals(CONTINUED) || chapters.isEmpty()) {
        chapters.add(new Chapter(line.group(1), new ArrayList<>()));
      }
      for (String group : line.group(2) == null ? new String[0] : line.group(2).split(";", -1)) {
        List<Person> people = new ArrayList<>();
        for (String code : group.split(",", -1)) {
          Person person = cast.get(code);
          if (person == null) {
            throw file.fault("no character has the code \"" + Words.shown(code) + "\"");
          }
          people.add(person);
        }
        chapters.get(chapters.size() - 1).encounters.add(people);
      }
    }
    return new Novel(List.copyOf(cast.values()), chapters);
  }
}
