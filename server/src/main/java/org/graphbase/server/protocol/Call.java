package org.graphbase.server.protocol;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graphbase.FileFormat;
import org.graphbase.exchange.ExportOptions;
import org.graphbase.graph.Graph;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.GraphStrings;
import org.graphbase.ide.gb.GbBuffer;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.FileGuard;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/** One run of a command. As a rule its first argument is the URI of the file that it is about. */
public final class Call {
  /** Reads a file from disk. */
  @FunctionalInterface
  public interface DiskReader<T> {
    T read(Path path) throws IOException;
  }

  private final Editor editor;
  private final CommandArguments arguments;
  private final @Nullable OpenFile file;
  private final Function<String, @Nullable OpenFile> latest;
  private final WorkDone work;
  private final FileGuard disk = new FileGuard();
  private @Nullable GbDocument fromDisk;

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

  /** The text of {@link #file}, or null if it is not open. */
  public @Nullable Buffer buffer() {
    return file == null ? null : file.buffer();
  }

  /** The unsaved text of the file if it is open, and otherwise what is on disk. */
  public GbDocument document() {
    if (buffer() instanceof GbBuffer open) {
      return open.document();
    } else if (file != null) {
      throw new GraphBaseException("This command works on a .gb file.");
    }
    fromDisk = fromDisk == null ? read(uri()) : fromDisk;
    return fromDisk;
  }

  /** The document that another argument names: its unsaved text if it is open. */
  public GbDocument document(String uri) {
    return bufferOf(uri) instanceof GbBuffer open ? open.document() : read(uri);
  }

  /**
   * A graph from a file, with its strings in UTF-8. A graph that leaves its file needs that, since
   * only the editor knows the file's code page.
   */
  public Graph inUnicode(Graph graph, String uri) {
    Buffer source = bufferOf(uri);
    return GraphStrings.changed(
        graph, name -> source instanceof GbBuffer open ? open.shown(name) : Utf8.readable(name));
  }

  /** Converts text that the user typed to the form in which the file will store it. */
  public String stored(String typed) {
    return buffer() instanceof GbBuffer open ? open.stored(typed) : typed;
  }

  /** The file's graph. A stale checksum does not matter; any other error refuses the command. */
  public Graph graph() {
    return document().graph();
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
    } else if (file != null) {
      send(label, file, file.inEditor(edits));
      return;
    }
    AtomicFile.Content changed = document().after(edits, uri());
    if (latest.apply(uri()) != null) {
      throw outdated();
    }
    write(uri(), changed);
  }

  /** Has the editor apply edits that were made for one version, if that is still the latest. */
  @SuppressWarnings("ReferenceEquality") // A file that is opened again may repeat a version number.
  void send(String label, OpenFile version, List<TextEdit> edits) {
    if (latest.apply(version.uri()) != version) {
      throw outdated();
    } else if (!editor.support().applyEdit()) {
      throw new GraphBaseException("This editor does not let a command change an open file.");
    }
    ApplyWorkspaceEditParams request =
        new ApplyWorkspaceEditParams(editor.workspaceEdit(version, edits), label);
    ApplyWorkspaceEditResponse response;
    try {
      response = work.await(editor.client().applyEdit(request));
    } catch (ExecutionException refused) {
      response = new ApplyWorkspaceEditResponse(false);
    }
    if (response != null && !response.isApplied()) {
      throw new GraphBaseException("The editor did not apply the change.");
    }
  }

  static GraphBaseException outdated() {
    return new GraphBaseException(
        "The file changed in the meantime, so it is left alone. Please try again.");
  }

  /**
   * Lets the user choose an answer, and returns its index, or -1 if none was chosen.
   *
   * @param otherWay what to tell a user whose editor cannot ask
   */
  public int choose(String question, List<String> answers, String otherWay) {
    ShowMessageRequestParams request =
        new ShowMessageRequestParams(answers.stream().map(MessageActionItem::new).toList());
    request.setType(MessageType.Info);
    request.setMessage(editor.kind().literal(question));
    try {
      MessageActionItem chosen = work.await(editor.client().showMessageRequest(request));
      return chosen == null || chosen.getTitle() == null ? -1 : answers.indexOf(chosen.getTitle());
    } catch (ExecutionException unanswered) {
      if (unanswered.getCause() instanceof ResponseErrorException refusal
          && refusal.getResponseError().getCode() == ResponseErrorCode.MethodNotFound.getValue()) {
        editor.show(MessageType.Info, otherWay);
      }
      return -1;
    }
  }

  /**
   * Asks the editor to open a picture with the system's viewer. Its answer tells nothing: some say
   * yes and do nothing.
   */
  public void showOutside(String uri) {
    if (editor.support().showDocument()) {
      ShowDocumentParams request = new ShowDocumentParams(uri);
      request.setExternal(true);
      var unused = editor.client().showDocument(request);
    }
  }

  /**
   * Writes a graph in the format that the file's name tells, and returns the notes on what was
   * lost.
   */
  public List<String> save(String uri, Graph graph) {
    return save(uri, graph, FileFormat.forWriting(FileUris.name(uri)));
  }

  /** The same, in a given format. */
  public List<String> save(String uri, Graph graph, FileFormat format) {
    List<String> notes = new ArrayList<>();
    write(
        uri,
        out ->
            notes.addAll(
                format.write(graph, FileUris.name(uri), ExportOptions.DEFAULT, out, work)));
    return notes;
  }

  /**
   * Replaces a file on disk atomically. It refuses if the file has changed since this call read it.
   */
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
    Path path = FileUris.path(uri);
    if (path == null) {
      throw new GraphBaseException(
          Words.printable(uri) + " is neither open in the editor nor a file on disk.");
    }
    return path;
  }

  private GbDocument read(String uri) {
    return read(uri, GbDocument::read);
  }

  /** Reads a regular file. A pipe or a device is refused, since reading it might never end. */
  public <T> T read(String uri, DiskReader<T> reader) {
    Path path = path(uri);
    try {
      if (Files.exists(path) && !Files.isRegularFile(path)) {
        throw new IOException("It is not a regular file");
      }
      disk.watch(path);
      return reader.read(path);
    } catch (IOException e) {
      throw new GraphBaseException("Cannot read " + path + ": " + Words.reason(e), e);
    }
  }

  private @Nullable Buffer bufferOf(String uri) {
    OpenFile open = latest.apply(uri);
    return open == null ? null : open.buffer();
  }
}
