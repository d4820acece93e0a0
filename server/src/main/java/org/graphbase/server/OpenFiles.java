package org.graphbase.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.graphbase.SourceLanguage;
import org.graphbase.ide.Buffer;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.FileUris;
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
  private final Languages languages;
  private final Map<String, Opening> openings = new ConcurrentHashMap<>();
  private final Publisher publisher;

  OpenFiles(Editor editor, Languages languages) {
    this.editor = editor;
    this.languages = languages;
    publisher = new Publisher(editor);
  }

  /** The open file that a URI names, however it is spelt. */
  @Nullable OpenFile get(String uri) {
    Opening opening = find(uri);
    return opening == null ? null : opening.latest();
  }

  void open(TextDocumentItem item) {
    byte[] text = Protocol.wellFormed(item.getText()).getBytes(UTF_8);
    open(item, text, text.length);
  }

  /**
   * Opens a file whose text is not in the item, but in the first {@code length} bytes, in UTF-8.
   */
  void open(TextDocumentItem item, byte[] text, int length) {
    SourceLanguage language = SourceLanguage.of(item.getLanguageId(), item.getUri());
    Buffer buffer = languages.of(language).opener().open(editor, item.getUri(), text, length);
    OpenFile file = new OpenFile(editor, item.getUri(), item.getVersion(), language, buffer);
    Opening opening = new Opening(file);
    Opening replaced = openings.put(file.uri(), opening);
    if (replaced != null) {
      replaced.close();
    }
    publisher.publish(opening);
  }

  void change(VersionedTextDocumentIdentifier id, List<TextDocumentContentChangeEvent> changes) {
    Opening opening = find(id.getUri());
    OpenFile file = opening == null ? null : opening.latest();
    if (opening == null || file == null) {
      return;
    }
    int version = id.getVersion() == null ? file.version() + 1 : id.getVersion();
    for (TextDocumentContentChangeEvent change : changes) {
      Span span = change.getRange() == null ? null : Protocol.span(change.getRange());
      file = file.changed(version, span, Protocol.wellFormed(change.getText()));
    }
    file = changes.isEmpty() ? file.changed(version, Span.inLine(0, 0, 0), "") : file;
    opening.advance(file.with(file.buffer().comparedWithDisk(false)));
    publisher.publish(opening);
  }

  /** Saving shows how the editor encodes the file, and so may change its problems. */
  void saved(String uri) {
    Opening opening = find(uri);
    OpenFile file = opening == null ? null : opening.latest();
    if (opening == null || file == null) {
      return;
    }
    OpenFile compared = file.with(file.buffer().comparedWithDisk(true));
    if (!compared.equals(file)) {
      opening.advance(compared);
      publisher.publish(opening);
    }
  }

  void close(String uri) {
    Opening opening = find(uri);
    if (opening != null) {
      openings.remove(opening.uri());
      opening.close();
      publisher.withdraw(opening.uri());
    }
  }

  /** Forgets every file, and tells the client nothing more about any. */
  void closeAll() {
    openings.values().forEach(Opening::close);
    openings.clear();
  }

  /**
   * The opening for a URI. An exact match comes first, since an editor may have one file open under
   * two names.
   */
  private @Nullable Opening find(String uri) {
    Opening exact = openings.get(uri);
    return exact != null
        ? exact
        : openings.values().stream()
            .filter(each -> FileUris.same(each.uri(), uri))
            .findAny()
            .orElse(null);
  }
}
