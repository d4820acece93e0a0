package org.graphbase.ide.gb;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.repair.Fixes;
import org.graphbase.graph.UtilTypes;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.OutlineItem;
import org.graphbase.ide.QuickFix;
import org.graphbase.ide.SavingAdvice;
import org.graphbase.ide.Suggestion;
import org.graphbase.ide.disk.CodePage;
import org.graphbase.ide.disk.DiskFile;
import org.graphbase.ide.disk.SavedForm;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/** One version of an open .gb file. It shares all that an edit left alone with the one before. */
public final class GbBuffer implements Buffer {

  /** What all versions of the file share. */
  private record Shared(SavingAdvice advice, DiskFile disk, AtomicReference<Settled> settled) {}

  /**
   * The last util_types that the records agreed with. The id tells whether the text is still that
   * graph.
   */
  private record Settled(String id, UtilTypes types) {}

  private final Shared shared;
  private final EditorText text;
  private final GbDocument document;

  private GbBuffer(Shared shared, EditorText text) {
    this.shared = shared;
    this.text = text;
    document = new GbDocument(text.document());
  }

  /**
   * The first version, whose text is the first {@code length} bytes, in UTF-8.
   *
   * @param path null if there is no file
   * @param fixedLineEnds whether the editor sends a file's CRLF but lets no edit change it
   */
  public static GbBuffer open(
      byte[] text, int length, @Nullable Path path, boolean fixedLineEnds, SavingAdvice advice) {
    DiskFile disk = new DiskFile(path, fixedLineEnds);
    Document shown = Document.inEditor(text, length);
    return new GbBuffer(
        new Shared(advice, disk, new AtomicReference<>()),
        EditorText.of(disk.formOnOpening(shown.text()), shown));
  }

  /** The text with the bytes that the editor will save, less a byte-order mark or UTF-16. */
  public GbDocument document() {
    return document;
  }

  /** The same, knowing the util_types of the last version whose records agreed with them. */
  public GbDocument withMemory() {
    Settled settled = shared.settled.get();
    return settled != null && settled.id.equals(document.id())
        ? new GbDocument(text.document().remembering(settled.types))
        : document;
  }

  @Override
  public Buffer changed(@Nullable Span span, String typed) {
    return new GbBuffer(shared, text.changed(span, typed));
  }

  @Override
  public Buffer comparedWithDisk(boolean justSaved) {
    Text shown = text.shown().text();
    SavedForm form =
        justSaved
            ? shared.disk.formOnSaving(shown, text.form())
            : shared.disk.formOnChange(shown, text.form());
    return form.equals(text.form())
        ? this
        : new GbBuffer(shared, EditorText.of(form, text.shown()));
  }

  @Override
  public boolean isLarge() {
    return text.document().text().isLarge();
  }

  @Override
  public List<Problem> problems() {
    return listed(text.document().report());
  }

  @Override
  public List<Problem> quickProblems() {
    return listed(text.document().localReport());
  }

  @Override
  public void prepareFixes() {
    Document checked = text.document();
    // The document keeps what the search finds, and the fixes of its other problems use that too.
    checked.graphReport().problems().stream()
        .filter(checked::mayFollowFromAccident)
        .findFirst()
        .ifPresent(problem -> Fixes.of(checked, problem));
  }

  /** The problems in how the editor saves the file, which no edit can mend. */
  public List<Problem> savingProblems() {
    return SavingProblems.of(text, shared.advice);
  }

  /** Text from the user as it goes into {@link #document}; refused if the editor cannot save it. */
  public String stored(String typed) {
    CodePage codePage = text.form().codePage();
    String stored = codePage == null ? typed : codePage.stored(typed);
    if (stored == null) {
      String character =
          Character.toString(typed.codePointAt(requireNonNull(codePage).firstLacking(typed)));
      throw new GraphBaseException(
          SavingProblems.lacks(codePage, character)
              + ". To use that character, "
              + shared.advice.toUtf8()
              + ".");
    }
    return stored;
  }

  /** A string of {@link #document} as the editor shows it. */
  public String shown(String stored) {
    CodePage codePage = text.form().codePage();
    return requireNonNullElse(
        codePage == null ? null : codePage.shown(stored), Utf8.readable(stored));
  }

  @Override
  public List<Edit> inEditor(List<Edit> edits) {
    if (!isCertain()) {
      throw new GraphBaseException(SavingProblems.uncertainty(text, shared.advice).message());
    }
    return edits.stream().map(text::inEditor).toList();
  }

  /** Whether it can be told which bytes the editor will save. If not, the server makes no edit. */
  public boolean isCertain() {
    return text.isCertain();
  }

  /** This version as if it were saved in UTF-8, for the features that only read it. */
  public GbBuffer asShown() {
    return new GbBuffer(shared, new EditorText(SavedForm.AS_SHOWN, text.shown(), text.shown()));
  }

  @Override
  public List<QuickFix> quickFixes(Span span, List<Marked> named) {
    return QuickFixes.of(withMemory().document, span, named);
  }

  /** The edits of a quick fix that was offered without them. */
  public List<Edit> editsOfFix(Position problem, String title) {
    return QuickFixes.titled(withMemory().document, problem, title);
  }

  @Override
  public @Nullable Explanation explain(Position position) {
    return HoverFeature.at(text.shown(), position);
  }

  @Override
  public List<Span> definition(Position position) {
    return Navigation.definition(text.shown(), position);
  }

  @Override
  public List<Occurrence> occurrences(Position position, boolean nearby) {
    return Navigation.occurrences(text.shown(), position, nearby);
  }

  /** A line that begins with a star may be completed to the checksum, which counts stored bytes. */
  @Override
  public List<Suggestion> completions(Position position) {
    boolean starred = text.shown().text().line(position.line()).startsWith("*");
    return Completion.at(starred ? text.document() : text.shown(), position);
  }

  /** True, since "V" may go on as "V12" or as "Venice", which need different lists. */
  @Override
  public boolean completesInSteps() {
    return true;
  }

  @Override
  public List<OutlineItem> outline() {
    return Outline.symbols(text.shown());
  }

  @Override
  public List<Span> folds() {
    return Outline.folds(text.shown());
  }

  @Override
  public @Nullable Renamable renamable(Position position) {
    return Rename.prepare(text.shown(), position);
  }

  @Override
  public List<Edit> rename(Position position, String name) {
    return Rename.of(text, position, stored(name));
  }

  private List<Problem> listed(Report report) {
    UtilTypes types =
        text.document().layout().isGraphBase() ? text.document().settledTypes() : null;
    if (types != null) {
      shared.settled.set(new Settled(text.document().id(), types));
    }
    if (text.form().equals(SavedForm.AS_SHOWN)) {
      return report.problems();
    }
    Stream<Problem> inText =
        report.problems().stream()
            .filter(problem -> isCertain() || problem.kind() != WrongChecksum.KIND)
            .map(
                problem ->
                    new Problem(problem.kind(), text.inEditor(problem.span()), problem.message()));
    return Stream.concat(savingProblems().stream(), inText).sorted(Problem.BY_PLACE).toList();
  }
}
