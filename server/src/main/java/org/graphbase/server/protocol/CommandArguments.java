package org.graphbase.server.protocol;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import java.util.List;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Position;
import org.jspecify.annotations.Nullable;

/** The arguments of a command. One that is missing or of the wrong type is refused by name. */
public final class CommandArguments {
  private final String command;
  private final List<Object> values;

  public CommandArguments(String command, @Nullable List<Object> values) {
    this.command = command;
    this.values = values == null ? List.of() : values;
  }

  public @Nullable String firstIfString() {
    return json(0) instanceof JsonPrimitive first && first.isString() ? first.getAsString() : null;
  }

  /** An argument as it came, or null if it is missing or null. */
  public @Nullable JsonElement json(int index) {
    return index < values.size()
            && values.get(index) instanceof JsonElement value
            && !value.isJsonNull()
        ? value
        : null;
  }

  public String string(int index, String name) {
    if (json(index) instanceof JsonPrimitive value) {
      return Protocol.wellFormed(value.getAsString());
    }
    throw wrong(index, name, "a string");
  }

  public @Nullable String optionalString(int index, String name) {
    return json(index) == null ? null : string(index, name);
  }

  public long integer(int index, String name) {
    try {
      return Long.parseLong(json(index) instanceof JsonPrimitive value ? value.getAsString() : "");
    } catch (NumberFormatException e) {
      throw wrong(index, name, "an integer");
    }
  }

  public long optionalInteger(int index, String name, long otherwise) {
    return json(index) == null ? otherwise : integer(index, name);
  }

  /** An argument that is a JSON array or object of a known form. */
  public <T> T as(Class<T> type, int index, String name) {
    try {
      return Protocol.required(new Gson().fromJson(json(index), type), "argument " + (index + 1));
    } catch (JsonParseException e) {
      throw wrong(index, name, "as the server gave them");
    }
  }

  /** A line and a character, in two arguments. */
  public Position position(int index) {
    return new Position(
        clamped(integer(index, "the line")), clamped(integer(index + 1, "the character")));
  }

  private static int clamped(long number) {
    return (int) Math.max(0, Math.min(Integer.MAX_VALUE - 1, number));
  }

  private GraphBaseException wrong(int index, String name, String type) {
    return Refusal.invalidParams(
        "Argument " + (index + 1) + " of " + command + ", " + name + ", must be " + type + ".");
  }

  /** Whether an optional argument is given, and true. */
  public boolean isTrue(int index) {
    return json(index) instanceof JsonPrimitive flag && flag.getAsBoolean();
  }
}
