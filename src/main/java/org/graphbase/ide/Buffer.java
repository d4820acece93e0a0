package org.graphbase.ide;

import java.util.List;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One version of an open file's text, in any language. It never changes, so any thread may use it.
 * Places are as the editor counts them, but for those in edits: see {@link #inEditor}.
 */
public interface Buffer {
  /** What the text in a span means. */
  record Explanation(Span span, HoverText text) {}

  /** A place where something is declared or used. */
  record Occurrence(Span span, boolean declares) {}

  /** What a rename would change, with its present name. */
  record Renamable(Span span, String name) {}

  /** A problem as the editor names it. */
  record Marked(String code, Span span) {}

  /** The next version, with a span replaced; with the whole text replaced if the span is null. */
  Buffer changed(@Nullable Span span, String text);

  /**
   * This version with what the disk shows about how the editor saves it; itself if that is nothing
   * new. Unless it was just saved, the disk is read only if the file there has changed.
   */
  default Buffer comparedWithDisk(boolean justSaved) {
    return this;
  }

  /**
   * Converts edits that this buffer gave to the editor's own columns and characters, which a code
   * page changes.
   */
  default List<Edit> inEditor(List<Edit> edits) {
    return edits;
  }

  /** All problems. */
  List<Problem> problems();

  /** Whether the file is so large that {@link #quickProblems} should be sent first. */
  boolean isLarge();

  /** The problems that can be found in the time of a keystroke. */
  default List<Problem> quickProblems() {
    return problems();
  }

  /** Works out in advance the quick fixes that the user will most likely ask for first. */
  default void prepareFixes() {}

  /** The fixes for the problems that the editor names, or else for those on the lines of a span. */
  List<QuickFix> quickFixes(Span span, List<Marked> named);

  @Nullable Explanation explain(Position position);

  /** Where the thing at a position is declared. */
  List<Span> definition(Position position);

  /** Where it is declared and used; with {@code nearby}, at least as far as the editor can show. */
  List<Occurrence> occurrences(Position position, boolean nearby);

  List<Suggestion> completions(Position position);

  /** Whether typing on may call for completions that the list for the text so far lacks. */
  default boolean completesInSteps() {
    return false;
  }

  List<OutlineItem> outline();

  /** The parts that can be folded. Each has several lines. */
  List<Span> folds();

  @Nullable Renamable renamable(Position position);

  /** The edits that rename the thing at a position. A refusal says why. */
  List<Edit> rename(Position position, String name);
}
