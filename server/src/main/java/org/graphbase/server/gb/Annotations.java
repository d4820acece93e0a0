package org.graphbase.server.gb;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintKind;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.ide.gb.Colours;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.ide.gb.InlayHints;
import org.graphbase.server.commands.CountCommands;
import org.graphbase.server.commands.RestoreCommands;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** The colours, hints and lenses of a .gb file, in LSP's types. */
final class Annotations {
  /** The most hints sent to a client that asks for the part in view. No window shows more. */
  private static final int MAX_HINTS_IN_PART = 20_000;

  private Annotations() {}

  /**
   * The tokens of a whole file. For a large one the answer is null, so that the client asks for the
   * part in view; but LSP4IJ, which cannot, gets them all.
   */
  static @Nullable SemanticTokens allTokens(OpenFile file, GbDocument document) {
    return file.buffer().isLarge() && !wantsAll(file, document)
        ? null
        : tokens(document, document.wholeSpan());
  }

  static SemanticTokens tokens(GbDocument document, Span span) {
    List<Integer> data = new ArrayList<>();
    Position previous = new Position(0, 0);
    for (Colours.Coloured token : Colours.in(document, span)) {
      Position start = token.span().start();
      int lines = start.line() - previous.line();
      Collections.addAll(
          data,
          lines,
          start.column() - (lines == 0 ? previous.column() : 0),
          token.span().end().column() - start.column(),
          token.type().ordinal(),
          token.declares() ? 1 : 0);
      previous = start;
    }
    return new SemanticTokens(data);
  }

  static List<InlayHint> hints(OpenFile file, GbDocument document, Span span) {
    int limit = wantsAll(file, document) ? GbDocument.MAX_ANNOTATIONS : MAX_HINTS_IN_PART;
    return InlayHints.in(document, span, limit).stream().map(Annotations::hint).toList();
  }

  /** The graph's size and "Count spanning trees", above the header. */
  static List<CodeLens> lenses(String uri, GbDocument document) {
    if (!document.isGraphBase()) {
      return List.of();
    }
    GbDocument.Heading heading = document.heading();
    return Stream.of(
            new Command(heading.size(), RestoreCommands.RESTORE, List.of(uri)),
            new Command(CountCommands.TITLE, CountCommands.COUNT, List.of(uri)))
        .map(command -> new CodeLens(Protocol.range(heading.line()), command, null))
        .toList();
  }

  private static boolean wantsAll(OpenFile file, GbDocument document) {
    return file.editor().kind().asksForWholeFiles()
        && document.size() <= GbDocument.MAX_ANNOTATED_BYTES;
  }

  private static InlayHint hint(InlayHints.Hint found) {
    InlayHint hint =
        new InlayHint(Protocol.position(found.position()), Either.forLeft(found.label()));
    if (found.beforeRecord()) {
      hint.setKind(InlayHintKind.Parameter);
      hint.setPaddingRight(true);
    } else {
      hint.setKind(InlayHintKind.Type);
      hint.setPaddingLeft(true);
    }
    return hint;
  }
}
