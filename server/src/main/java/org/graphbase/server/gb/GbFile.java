package org.graphbase.server.gb;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.lsp4j.TextEdit;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.repair.Fixes;
import org.graphbase.graph.UtilTypes;
import org.graphbase.server.client.Mending;
import org.graphbase.server.disk.CodePage;
import org.graphbase.server.disk.DiskFile;
import org.graphbase.server.disk.FileUris;
import org.graphbase.server.disk.SavedForm;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/** One version of an open .gb file. It shares all that an edit left alone with the one before. */
final class GbFile implements DocumentFile {

  /** What all versions of the file share. */
  private record Shared(
      Editor editor, String uri, DiskFile disk, AtomicReference<Settled> settled) {}

  /**
   * The last util_types that the records agreed with. The id tells whether the text is still that
   * graph.
   */
  private record Settled(String id, UtilTypes types) {}

  private final Shared shared;
  private final int version;
  private final EditorText text;

  private GbFile(Shared shared, int version, EditorText text) {
    this.shared = shared;
    this.version = version;
    this.text = text;
  }

  static GbFile open(Editor editor, String uri, int version, byte[] text, int length) {
    DiskFile disk = new DiskFile(FileUris.path(uri), editor.kind().fixesLineEnds());
    Document shown = Document.inEditor(text, length);
    return new GbFile(
        new Shared(editor, uri, disk, new AtomicReference<>()),
        version,
        EditorText.of(disk.formOnOpening(shown.text()), shown));
  }

  @Override
  public Editor editor() {
    return shared.editor;
  }

  @Override
  public String uri() {
    return shared.uri;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public Document document() {
    return text.document();
  }

  @Override
  public Document withMemory() {
    Settled settled = shared.settled.get();
    return settled != null && settled.id.equals(document().id())
        ? document().remembering(settled.types)
        : document();
  }

  @Override
  public OpenFile changed(int newVersion, @Nullable Span span, String typed) {
    return new GbFile(shared, newVersion, text.changed(span, typed));
  }

  @Override
  public OpenFile comparedWithDisk(boolean justSaved) {
    Text shown = text.shown().text();
    SavedForm form =
        justSaved
            ? shared.disk.formOnSaving(shown, text.form())
            : shared.disk.formOnChange(shown, text.form());
    return form.equals(text.form())
        ? this
        : new GbFile(shared, version, EditorText.of(form, text.shown()));
  }

  @Override
  public boolean isLarge() {
    return document().text().isLarge();
  }

  @Override
  public List<Problem> problems() {
    return listed(document().report());
  }

  @Override
  public List<Problem> quickProblems() {
    return listed(document().localReport());
  }

  @Override
  public void prepareFixes() {
    Document document = document();
    // The document keeps what the search finds, and the fixes of its other problems use that too.
    document.graphReport().problems().stream()
        .filter(document::mayFollowFromAccident)
        .findFirst()
        .ifPresent(problem -> Fixes.of(document, problem));
  }

  @Override
  public List<Problem> savingProblems() {
    return SavingProblems.of(text, editor().kind());
  }

  @Override
  public String stored(String typed) {
    CodePage codePage = text.form().codePage();
    String stored = codePage == null ? typed : codePage.stored(typed);
    if (stored == null) {
      String character =
          Character.toString(typed.codePointAt(requireNonNull(codePage).firstLacking(typed)));
      throw new GraphBaseException(
          SavingProblems.lacks(codePage, character)
              + ". To use that character, "
              + Mending.toUtf8(editor().kind())
              + ".");
    }
    return stored;
  }

  @Override
  public String shown(String stored) {
    CodePage codePage = text.form().codePage();
    return requireNonNullElse(
        codePage == null ? null : codePage.shown(stored), Utf8.readable(stored));
  }

  @Override
  public List<TextEdit> inEditor(List<TextEdit> edits) {
    if (!isCertain()) {
      throw new GraphBaseException(SavingProblems.uncertainty(text, editor().kind()).message());
    }
    return edits.stream().map(text::inEditor).toList();
  }

  /** Whether it can be told which bytes the editor will save. If not, the server makes no edit. */
  boolean isCertain() {
    return text.isCertain();
  }

  /** This version as if it were saved in UTF-8, for the features that only read it. */
  @Override
  public GbFile asShown() {
    return new GbFile(
        shared, version, new EditorText(SavedForm.AS_SHOWN, text.shown(), text.shown()));
  }

  private List<Problem> listed(Report report) {
    UtilTypes types = document().layout().isGraphBase() ? document().settledTypes() : null;
    if (types != null) {
      shared.settled.set(new Settled(document().id(), types));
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
