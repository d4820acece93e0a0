package org.graphbase.server.gb.features;

import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.graphbase.document.Document;
import org.graphbase.document.syntax.Header;
import org.graphbase.graph.Field;
import org.graphbase.server.commands.CountCommands;
import org.graphbase.server.commands.RestoreCommands;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.internal.Words;

/** The graph's size and "Count spanning trees", above the header. */
public final class Lenses {
  private Lenses() {}

  public static List<CodeLens> of(DocumentFile file) {
    Document document = file.document();
    Header header = document.layout().header();
    if (!document.layout().isGraphBase()) {
      return List.of();
    }
    Range line = Protocol.range(document.text().spanOf(header == null ? 0 : header.line()));
    long n = document.size(Field.N);
    long m = document.size(Field.M);
    String size =
        Words.count(n < 0 ? document.records().vertexRecords() : n, "vertex", "vertices")
            + ", "
            + Words.count(m < 0 ? document.records().arcRecords() : m, "arc");
    return List.of(
        new CodeLens(line, new Command(size, RestoreCommands.RESTORE, List.of(file.uri())), null),
        new CodeLens(
            line,
            new Command(CountCommands.TITLE, CountCommands.COUNT, List.of(file.uri())),
            null));
  }
}
