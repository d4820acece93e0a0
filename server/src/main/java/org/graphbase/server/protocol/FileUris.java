package org.graphbase.server.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells which file a URI names. Clients spell the URI of one file in many ways. */
public final class FileUris {
  private static final Pattern FILE =
      Pattern.compile("(?is)file:(?://(?:localhost)?(?=/)|(?=/))(.*)");

  /** Matches one character or escape that a URI's path may hold unescaped. */
  private static final Pattern LEGAL = Pattern.compile("%\\p{XDigit}{2}|[\\w/.~!$&'()*+,;=:@-]");

  private FileUris() {}

  /** The path of a file: URI, or null if the URI is of another kind or malformed. */
  public static @Nullable Path path(String uri) {
    Matcher file = FILE.matcher(uri);
    if (!file.matches()) {
      return null;
    }
    String rest = escaped(file.group(1));
    // A host is left at the start, which on Windows names a network share.
    boolean hasHost = file.start(1) == "file:".length() && rest.startsWith("//");
    try {
      return Path.of(URI.create((hasHost ? "file:" : "file://") + rest));
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  /** The last part of a URI of any kind. */
  public static String name(String uri) {
    return decoded(uri.substring(Math.max(uri.lastIndexOf('/'), uri.indexOf(':')) + 1));
  }

  /** Whether two URIs name one file, even through a link or in another case. */
  public static boolean same(String one, String other) {
    Path first = path(one);
    Path second = path(other);
    if (first == null || second == null) {
      return decoded(one).equals(decoded(other));
    }
    try {
      return Files.isSameFile(first, second);
    } catch (IOException notSavedYet) {
      return resolved(first).equals(resolved(second));
    }
  }

  /** A path with the links of its folders followed, as far as those exist. */
  private static Path resolved(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException absent) {
      Path parent = path.getParent();
      return parent == null ? path : resolved(parent).resolve(path.getFileName()).normalize();
    }
  }

  private static String decoded(String uri) {
    return URLDecoder.decode(escaped(uri).replace("+", "%2B"), UTF_8);
  }

  /** Percent-encodes what some clients leave raw: blanks, brackets and accents. */
  private static String escaped(String text) {
    StringBuilder result = new StringBuilder();
    Matcher legal = LEGAL.matcher(text);
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (legal.region(at, text.length()).lookingAt()) {
        result.append(text.charAt(at));
      } else {
        for (byte unit : Character.toString(text.codePointAt(at)).getBytes(UTF_8)) {
          result.append("%%%02X".formatted(unit));
        }
      }
    }
    return result.toString();
  }
}
