package org.graphbase.document.repair;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.UncheckedChecksum;
import org.graphbase.graph.Field;
import org.graphbase.graph.UtilTypes;
import org.graphbase.ide.structure.Renaming;
import org.graphbase.ide.structure.Resaving;
import org.graphbase.ide.structure.Restructuring;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.text.Edit;

/** Each thing that a user can do with a damaged file, and that may end in a right checksum. */
enum WayOut {
  FIX,
  RECOVER,
  PREFERRED_FIXES,
  FIRST_FIXES,
  /** In an editor that saw the file while it was sound. */
  FIRST_FIXES_AS_TYPED,
  FIX_ALL_AS_TYPED,
  FIX_ALL_ON_SAVE,
  RESAVE,
  ADD_VERTEX,
  ADD_EDGE,
  DELETE_VERTEX,
  DELETE_EDGE,
  SET_LENGTH,
  KEEP_LAYOUT,
  RENAME;

  private static final int MAX_FIXES = 12;

  /** What became of a file, and whether the user was told of a guess on the way. */
  record Result(Document document, boolean guessed) {}

  Result take(Document damaged, UtilTypes earlier) {
    try {
      return switch (this) {
        case PREFERRED_FIXES -> quickFixes(damaged, Fix::safe);
        case FIRST_FIXES -> quickFixes(damaged, fix -> true);
        case FIRST_FIXES_AS_TYPED -> quickFixes(damaged.remembering(earlier), fix -> true);
        default -> new Result(command(damaged, earlier), false);
      };
    } catch (GraphBaseException refused) {
      return new Result(damaged, false);
    }
  }

  private Document command(Document file, UtilTypes earlier) {
    return switch (this) {
      // A user whom fix has failed often runs it once more.
      case FIX -> fixed(fixed(file, Repair.Mode.SAFE), Repair.Mode.SAFE);
      case RECOVER -> requireNonNullElse(Repair.recover(file, null, change -> {}), file);
      case FIX_ALL_AS_TYPED -> fixed(file.remembering(earlier), Repair.Mode.SAFE);
      case FIX_ALL_ON_SAVE -> fixed(fixed(file, Repair.Mode.TIDY), Repair.Mode.SAFE);
      case RESAVE -> file.edited(Resaving.of(file, Progress.NONE));
      case RENAME ->
          file.records().vertexRecords() == 0
              ? file
              : file.edited(Renaming.of(file, file.records().owning(Field.NAME, 0), "new"));
      default -> file.edited(restructured(new Restructuring(file)));
    };
  }

  private List<Edit> restructured(Restructuring change) {
    int n = change.graph().vertexCount();
    return switch (this) {
      case ADD_VERTEX -> change.addVertex("new");
      case ADD_EDGE -> n < 2 ? List.of() : change.addEdge(0, 1, 7);
      case DELETE_VERTEX -> n < 1 ? List.of() : change.deleteVertex(0);
      case DELETE_EDGE -> change.deleteArc(0);
      case SET_LENGTH -> change.setLength(0, 7);
      default -> change.setPositions(new long[n], new long[n]);
    };
  }

  private static Document fixed(Document file, Repair.Mode mode) {
    return new Repair(file, change -> {}).fix(mode);
  }

  /** Takes the first fix of the first problem that has a wanted one, again and again. */
  private static Result quickFixes(Document damaged, Predicate<Fix> wanted) {
    Document document = damaged;
    boolean guessed = false;
    for (int taken = 0; taken < MAX_FIXES + damaged.text().lineCount(); taken++) {
      Document now = document;
      Optional<Fix> next =
          now.graphReport().problems().stream()
              .filter(problem -> problem.kind() != UncheckedChecksum.KIND)
              .flatMap(problem -> Fixes.of(now, problem).stream().limit(1))
              .filter(wanted)
              .findFirst();
      if (next.isEmpty() || (guessed && taken >= MAX_FIXES)) {
        break;
      }
      guessed |= next.get().title().contains("as a guess");
      document = now.edited(Fixes.keepingSeal(now, next.get()));
    }
    return new Result(document, guessed);
  }
}
