package org.graphbase.generate.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Where data files are looked for, in order. A place is a folder or Knuth's archive; a folder may
 * also hold that archive.
 */
public record DataPlaces(List<Path> places) {
  /** The environment variable that names the folder or archive of the data files. */
  public static final String VARIABLE = "GRAPHBASE_DATA";

  /** The largest data file that is read. The largest of Knuth's has 140 KB. */
  static final int MAX_BYTES = 4_000_000;

  /** Where the C library's Makefile and Debian's package install the files. */
  private static final List<String> INSTALLED = List.of("/usr/local/sgb/data", "/usr/share/sgb");

  /** The names of Knuth's archive. Some browsers unzip what they download. */
  private static final List<String> ARCHIVES = List.of("sgb.tar.gz", "sgb.tar");

  private static final String HOME_PAGE = "https://www-cs-faculty.stanford.edu/~knuth/sgb.html";

  /** The place that the environment names, the current folder, and the installed copies. */
  public static DataPlaces usual() {
    return usual("", Path.of(""));
  }

  /** The usual places for work in a folder, after a preferred one unless that is "". */
  public static DataPlaces usual(String preferred, Path folder) {
    List<String> names = new ArrayList<>();
    names.add(preferred);
    names.add(System.getenv(VARIABLE));
    names.add(".");
    names.addAll(INSTALLED);
    Set<Path> places = new LinkedHashSet<>();
    for (String name : names) {
      try {
        if (name != null && !name.isBlank()) {
          places.add(folder.toAbsolutePath().resolve(withHome(name)).normalize());
        }
      } catch (InvalidPathException noSuchPlace) {
        // A name that is no path holds no files. The message for a missing file lists the places
        // that were searched.
      }
    }
    return new DataPlaces(List.copyOf(places));
  }

  /** One place, and no other. */
  public static DataPlaces only(Path place) {
    return new DataPlaces(List.of(place));
  }

  /** Reads the first file of a name that there is, and checks it. */
  public DataFile open(String name) {
    StringJoiner searched = new StringJoiner(", ");
    for (Path place : places) {
      DataFile found = find(place, name);
      if (found != null) {
        return found;
      }
      searched.add(Words.printable(place.toString()));
    }
    throw DataFault.missing(
        "the data file "
            + name
            + " is not in "
            + (places.size() == 1 ? "" : "any of ")
            + searched
            + ". Knuth's data files are in sgb.tar.gz, at "
            + HOME_PAGE
            + " and in Debian's package sgb.");
  }

  /** Expands a leading tilde, which no shell does for a name from a setting. */
  private static String withHome(String name) {
    return name.startsWith("~/") ? System.getProperty("user.home") + name.substring(1) : name;
  }

  private static @Nullable DataFile find(Path place, String name) {
    if (Files.isRegularFile(place)) {
      return place.toString().endsWith(".dat")
          ? plain(place.resolveSibling(name), name)
          : archived(place, name);
    }
    DataFile found = plain(place.resolve(name), name);
    for (String archive : ARCHIVES) {
      if (found == null && Files.isRegularFile(place.resolve(archive))) {
        found = archived(place.resolve(archive), name);
      }
    }
    return found;
  }

  private static @Nullable DataFile plain(Path file, String name) {
    if (!Files.isRegularFile(file)) {
      return null;
    }
    try (InputStream in = Files.newInputStream(file)) {
      return DataFile.of(name, file.toString(), in.readNBytes(MAX_BYTES + 1));
    } catch (IOException e) {
      throw DataFault.unreadable(file, e);
    }
  }

  private static @Nullable DataFile archived(Path archive, String name) {
    try (InputStream in = Files.newInputStream(archive)) {
      byte[] bytes = TarArchive.read(in, name, MAX_BYTES + 1);
      return bytes == null ? null : DataFile.of(name, name + " in " + archive, bytes);
    } catch (IOException e) {
      throw DataFault.unreadable(archive, e);
    }
  }
}
