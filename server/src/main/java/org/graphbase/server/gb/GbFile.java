package org.graphbase.server.gb;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.graphbase.document.Document;
import org.graphbase.document.check.Report;
import org.graphbase.graph.UtilTypes;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One version of an open .gb file. It shares all that an edit left alone with the one before. */
final class GbFile implements DocumentFile {
  private final Editor editor;
  private final String uri;
  private final int version;
  private final Document document;

  /** Shared by all versions of the file. */
  private final AtomicReference<UtilTypes> settledTypes;

  private GbFile(
      Editor editor,
      String uri,
      int version,
      Document document,
      AtomicReference<UtilTypes> settledTypes) {
    this.editor = editor;
    this.uri = uri;
    this.version = version;
    this.document = document;
    this.settledTypes = settledTypes;
  }

  static GbFile open(Editor editor, String uri, int version, byte[] text, int length) {
    return new GbFile(
        editor, uri, version, Document.inEditor(text, length), new AtomicReference<>());
  }

  @Override
  public String uri() {
    return uri;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public Editor editor() {
    return editor;
  }

  @Override
  public @Nullable UtilTypes settledTypes() {
    return settledTypes.get();
  }

  @Override
  public OpenFile changed(int newVersion, @Nullable Span span, String text) {
    Document next =
        span == null ? Document.of(text) : document.edited(List.of(new Edit(span, text)));
    return new GbFile(editor, uri, newVersion, next, settledTypes);
  }

  @Override
  public boolean isLarge() {
    return document.text().isLarge();
  }

  @Override
  public List<Problem> problems() {
    return noted(document.report());
  }

  @Override
  public List<Problem> quickProblems() {
    return noted(document.localReport());
  }

  private List<Problem> noted(Report report) {
    if (report.restorable()) {
      settledTypes.set(document.records().schema().effective());
    }
    return report.problems();
  }
}
