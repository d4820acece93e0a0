package org.graphbase.cli.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An option that is on or off. It needs no value, but accepts {@code =true} and {@code =false}. */
public final class Flag extends Option {
  private final boolean negatable;
  private @Nullable Boolean state;

  Flag(@Nullable String shortName, String name, String description, boolean negatable) {
    super(shortName, name, description);
    this.negatable = negatable;
  }

  public boolean isOn() {
    return state != null && state;
  }

  /** True or false if the call gives the flag or its negation, and otherwise null. */
  public @Nullable Boolean state() {
    return state;
  }

  @Override
  public boolean isGiven() {
    return state != null;
  }

  @Override
  void accept(String spelling, String value) {
    boolean on = value.equalsIgnoreCase("true");
    if (!on && !value.isEmpty() && !value.equalsIgnoreCase("false")) {
      throw invalid(value, "true, false or no value");
    }
    state = spelling.equals(negation()) ? !on : on;
  }

  @Override
  String usage() {
    return negatable ? "--[no-]" + name.substring(2) : name;
  }

  @Override
  List<String> spellings() {
    return negatable ? List.of(name, negation()) : super.spellings();
  }

  private String negation() {
    return "--no-" + name.substring(2);
  }
}
