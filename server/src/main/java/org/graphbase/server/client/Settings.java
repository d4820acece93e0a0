package org.graphbase.server.client;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a client may set, in its initialization options or in a change of configuration.
 *
 * @param updateChecksumOnSave whether saving a file with no other error writes its checksum
 * @param showResults whether the server shows the outcome of a command in a message
 * @param diagnosticsPage the URI of the page that explains the codes, or ""
 * @param data the folder or archive of Knuth's data files, or ""
 */
public record Settings(
    boolean updateChecksumOnSave, boolean showResults, String diagnosticsPage, String data) {
  public static Settings defaults() {
    return new Settings(false, true, installedPage(), "");
  }

  /** These settings with those that a JSON object holds, at its top or under "graphbase". */
  public Settings with(@Nullable Object json) {
    if (!(json instanceof JsonObject top)) {
      return this;
    }
    JsonObject given = top.get("graphbase") instanceof JsonObject nested ? nested : top;
    return new Settings(
        flag(given, "updateChecksumOnSave", updateChecksumOnSave),
        flag(given, "showResults", showResults),
        text(given, "diagnosticsPage", diagnosticsPage),
        text(given, "data", data));
  }

  private static String text(JsonObject given, String name, String old) {
    return given.get(name) instanceof JsonPrimitive value ? value.getAsString() : old;
  }

  private static boolean flag(JsonObject given, String name, boolean old) {
    return given.get(name) instanceof JsonPrimitive value ? value.getAsBoolean() : old;
  }

  /** The page beside the jars of an installation, or in the checkout that they were built in. */
  private static String installedPage() {
    Path jar = Path.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1)[0]);
    for (String place : List.of("../../docs/diagnostics.md", "../../../../docs/diagnostics.md")) {
      Path page = jar.toAbsolutePath().resolve(place).normalize();
      if (Files.isRegularFile(page)) {
        return page.toUri().toString();
      }
    }
    return "";
  }
}
