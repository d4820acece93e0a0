package org.graphbase.server.protocol;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.MessageType;
import org.graphbase.document.Document;
import org.graphbase.document.GraphInput;
import org.graphbase.document.buffer.Difference;
import org.graphbase.document.buffer.Text;
import org.graphbase.graph.Graph;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.FileGuard;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.Words;
import org.graphbase.text.Edit;
import org.jspecify.annotations.Nullable;

/** One run of a command. As a rule its first argument is the URI of the file that it is about. */
public final class Call {
  private final Editor editor;
  private final CommandArguments arguments;
  private final @Nullable OpenFile file;
  private final Function<String, @Nullable OpenFile> latest;
  private final WorkDone work;
  private final FileGuard disk = new FileGuard();
  private @Nullable Document fromDisk;

  public Call(
      Editor editor,
      CommandArguments arguments,
      @Nullable OpenFile file,
      Function<String, @Nullable OpenFile> latest,
      WorkDone work) {
    this.editor = editor;
    this.arguments = arguments;
    this.file = file;
    this.latest = latest;
    this.work = work;
  }

  public Editor editor() {
    return editor;
  }

  public CommandArguments arguments() {
    return arguments;
  }

  /** Shows progress in the editor, and throws once the user has cancelled. */
  public Progress progress() {
    return work;
  }

  public String uri() {
    return arguments.string(0, "the file's URI");
  }

  /** The file as it was when the command came, or null if it is not open. */
  public @Nullable OpenFile file() {
    return file;
  }

  /** The unsaved text of the file if it is open, and otherwise what is on disk. */
  public Document document() {
    if (file instanceof DocumentFile open) {
      return open.document();
    } else if (file != null) {
      throw new GraphBaseException("This command works on a .gb file.");
    }
    fromDisk = fromDisk == null ? read(uri()) : fromDisk;
    return fromDisk;
  }

  /** The document that another argument names: its unsaved text if it is open. */
  public Document document(String uri) {
    return latest.apply(uri) instanceof DocumentFile open ? open.document() : read(uri);
  }

  /** The file's graph. A stale checksum does not matter; any other error refuses the command. */
  public Graph graph() {
    return document().restore().graph();
  }

  /** Tells the user the outcome. */
  public void show(String message) {
    editor.showResult(MessageType.Info, message);
  }

  /** Changes the file in one step that the user can undo; on disk, if the file is not open. */
  public void apply(String label, List<Edit> edits) {
    work.checkCancelled();
    if (edits.isEmpty()) {
      return;
    } else if (file == null) {
      Text changed = document().edited(edits).text();
      write(uri(), out -> changed.stream().transferTo(out));
      return;
    }
    OpenFile now = latest.apply(file.uri());
    if (now == null || now.version() != file.version()) {
      throw new GraphBaseException(
          "The file changed in the meantime, so it is left alone. Please try again.");
    }
    ApplyWorkspaceEditResponse response =
        editor
            .client()
            .applyEdit(new ApplyWorkspaceEditParams(editor.edit(file, edits), label))
            .exceptionally(refusal -> new ApplyWorkspaceEditResponse(false))
            .join();
    if (response != null && !response.isApplied()) {
      throw new GraphBaseException("The editor did not apply the change.");
    }
  }

  /** Changes the file to a new text, touching only the lines that differ. */
  public void replace(String label, Document changed) {
    apply(label, Difference.between(document().text(), changed.text()));
  }

  /** Replaces a file on disk wholly, or not at all; not if it changed after this call read it. */
  public void write(String uri, AtomicFile.Content content) {
    Path path = path(uri);
    try {
      disk.write(path, content);
    } catch (IOException e) {
      throw new GraphBaseException("Cannot write " + path + ": " + Words.reason(e), e);
    }
  }

  /** The path of a file: URI. */
  public static Path path(String uri) {
    try {
      if (uri.startsWith("file:")) {
        return Path.of(URI.create(uri));
      }
    } catch (IllegalArgumentException malformed) {
      // Refused below, like any other URI that names no file.
    }
    throw new GraphBaseException(
        Words.printable(uri) + " is neither open in the editor nor a file on disk.");
  }

  private Document read(String uri) {
    Path path = path(uri);
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new IOException("It is not a regular file");
      }
      return new GraphInput(disk.open(path)).document();
    } catch (IOException e) {
      throw new GraphBaseException("Cannot read " + path + ": " + Words.reason(e), e);
    }
  }
}
