package org.graphbase.cli.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument that is known by its name. After parsing, it holds what the call gave. */
public abstract sealed class Option implements Comparable<Option> permits Flag, ValueOption {
  final String name;

  /** A dash and a letter, if the option has such a name too. */
  final @Nullable String shortName;

  final String description;

  Option(@Nullable String shortName, String name, String description) {
    this.shortName = shortName;
    this.name = name;
    this.description = description;
  }

  /** The long name, with its two dashes. */
  public String name() {
    return name;
  }

  /** Whether the call names this option. */
  public abstract boolean isGiven();

  /** Takes the value that the call gives, under one of the option's {@link #spellings}. */
  abstract void accept(String spelling, String value);

  /** The long form as help shows it, such as {@code --limit=N}. */
  abstract String usage();

  /** Every name by which a call can give this option. */
  List<String> spellings() {
    return shortName == null ? List.of(name) : List.of(shortName, name);
  }

  WrongCallException invalid(String value, String expected) {
    return new WrongCallException(name + " needs " + expected + ", not '" + value + "'.");
  }

  /** Options are listed alphabetically, each under its short name if it has one. */
  @Override
  public int compareTo(Option other) {
    return sortKey().compareToIgnoreCase(other.sortKey());
  }

  private String sortKey() {
    return shortName == null ? name.substring(2) : shortName.substring(1);
  }
}
