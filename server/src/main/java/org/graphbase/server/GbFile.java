package org.graphbase.server;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.document.Document;
import org.graphbase.document.Problem;
import org.graphbase.document.Report;
import org.graphbase.graph.UtilTypes;
import org.graphbase.server.actions.CodeActions;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** An open .gb file, which hands each request to the handler of its feature. */
final class GbFile implements DocumentFile {
  private static final int LARGE_BYTES = 1_000_000;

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

  static GbFile of(Editor editor, String uri, int version, String text) {
    return new GbFile(editor, uri, version, Document.of(text), new AtomicReference<>());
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
    return document.text().size() > LARGE_BYTES;
  }

  @Override
  public List<Problem> findings() {
    return noted(document.report());
  }

  @Override
  public List<Problem> quickFindings() {
    return noted(document.localReport());
  }

  @Override
  public List<Either<Command, CodeAction>> codeActions(CodeActionParams params) {
    return CodeActions.of(this, params);
  }

  private List<Problem> noted(Report report) {
    if (report.restorable()) {
      settledTypes.set(document.records().schema().effective());
    }
    return report.problems();
  }
}
