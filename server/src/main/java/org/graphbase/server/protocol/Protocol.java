package org.graphbase.server.protocol;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Converts between the core's places and edits and those of LSP. */
public final class Protocol {
  private Protocol() {}

  /** A part of a request that LSP requires, and that a faulty client has perhaps left out. */
  public static <T> T required(@Nullable T part, String name) {
    if (part == null) {
      throw Refusal.invalidParams("The request lacks its " + name + ".");
    }
    return part;
  }

  public static String uri(TextDocumentIdentifier id) {
    return required(required(id, "textDocument").getUri(), "uri");
  }

  public static Position cursor(TextDocumentPositionParams params) {
    return position(required(params.getPosition(), "position"));
  }

  /** Whether a request for code actions asks for those of a kind. */
  public static boolean wants(CodeActionParams params, String kind) {
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    return only == null
        || only.isEmpty()
        || only.stream()
            .anyMatch(wanted -> wanted.isEmpty() || (kind + ".").startsWith(wanted + "."));
  }

  /** Converts a position from LSP. Negative numbers, which no client should send, count as 0. */
  public static Position position(org.eclipse.lsp4j.Position position) {
    return new Position(Math.max(0, position.getLine()), Math.max(0, position.getCharacter()));
  }

  public static org.eclipse.lsp4j.Position position(Position position) {
    return new org.eclipse.lsp4j.Position(position.line(), position.column());
  }

  /** Converts a range from LSP. If it is given backwards, its ends are swapped. */
  public static Span span(Range range) {
    Position one = position(required(required(range, "range").getStart(), "range's start"));
    Position other = position(required(range.getEnd(), "range's end"));
    return one.compareTo(other) <= 0 ? new Span(one, other) : new Span(other, one);
  }

  public static Range range(Span span) {
    return new Range(position(span.start()), position(span.end()));
  }

  public static List<TextEdit> edits(List<Edit> edits) {
    return edits.stream().map(edit -> new TextEdit(range(edit.span()), edit.text())).toList();
  }

  /** A code action that runs a command of the server. */
  public static CodeAction action(String kind, String title, String command, Object... arguments) {
    CodeAction action = new CodeAction(title);
    action.setKind(kind);
    action.setCommand(new Command(title, command, List.of(arguments)));
    return action;
  }

  /** Text with U+FFFD for each lone surrogate, which is what an editor would save for it. */
  public static String wellFormed(String text) {
    char[] units = null;
    for (int at = 0; at < text.length(); at++) {
      if (Character.isSurrogate(text.charAt(at))
          && !Character.isSupplementaryCodePoint(text.codePointAt(at))
          && !Character.isSupplementaryCodePoint(text.codePointBefore(at + 1))) {
        units = units == null ? text.toCharArray() : units;
        units[at] = 0xFFFD;
      }
    }
    return units == null ? text : new String(units);
  }
}
