package org.graphbase.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.graphbase.document.Document;
import org.graphbase.server.ambit.AmbitCommands;
import org.graphbase.server.gb.GbFile;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The latest version of each open file. Only the thread that reads messages changes it, so a
 * request sees just the edits that were sent before it.
 */
final class OpenFiles {
  private final Editor editor;
  private final Map<String, OpenFile> files = new ConcurrentHashMap<>();
  private final Publisher publisher;

  OpenFiles(Editor editor) {
    this.editor = editor;
    publisher = new Publisher(editor, files::get);
  }

  @Nullable OpenFile get(String uri) {
    return files.get(uri);
  }

  void open(TextDocumentItem item) {
    byte[] text = Protocol.wellFormed(item.getText()).getBytes(UTF_8);
    open(item, text, text.length);
  }

  /** Opens a file whose text is not in the item, but in the first so many bytes of an array. */
  void open(TextDocumentItem item, byte[] text, int length) {
    String uri = item.getUri();
    if ("ambit".equals(item.getLanguageId()) || uri.toLowerCase(Locale.ROOT).endsWith(".ambit")) {
      update(
          AmbitCommands.open(editor, uri, item.getVersion(), new String(text, 0, length, UTF_8)));
    } else {
      update(GbFile.of(editor, uri, item.getVersion(), Document.inEditor(text, length)));
    }
  }

  void change(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
    OpenFile file = files.get(id.getUri());
    if (file == null) {
      return;
    }
    int version = id.getVersion() == null ? file.version() + 1 : id.getVersion();
    for (TextDocumentContentChangeEvent change : changes) {
      Span span = change.getRange() == null ? null : Protocol.span(change.getRange());
      file = file.changed(version, span, Protocol.wellFormed(change.getText()));
    }
    update(changes.isEmpty() ? file.changed(version, Span.inLine(0, 0, 0), "") : file);
  }

  void close(String uri) {
    if (files.remove(uri) != null) {
      publisher.withdraw(uri);
    }
  }

  private void update(OpenFile file) {
    files.put(file.uri(), file);
    publisher.publish(file);
  }
}
