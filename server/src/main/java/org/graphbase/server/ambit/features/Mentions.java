package org.graphbase.server.ambit.features;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.ReferenceParams;
import org.graphbase.ambit.model.Mention;
import org.graphbase.server.protocol.ProgramFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Position;
import org.graphbase.text.Span;

/** Definition, references and highlights, for every kind of name. */
public final class Mentions {
  private Mentions() {}

  public static List<Location> definition(ProgramFile file, Position position) {
    return locations(file, related(file, position).filter(Mention::declares));
  }

  public static List<Location> references(ProgramFile file, ReferenceParams params) {
    boolean all = Protocol.wantsDeclaration(params);
    return locations(
        file, related(file, Protocol.cursor(params)).filter(mention -> all || !mention.declares()));
  }

  public static List<DocumentHighlight> highlights(ProgramFile file, Position position) {
    return locations(file, related(file, position)).stream()
        .map(location -> new DocumentHighlight(location.getRange()))
        .toList();
  }

  static List<Mention> at(ProgramFile file, Position position) {
    return all(file).filter(mention -> mention.span().touches(position)).toList();
  }

  /** Every mention of what is named at a position. */
  private static Stream<Mention> related(ProgramFile file, Position position) {
    List<Mention.Symbol> symbols = at(file, position).stream().map(Mention::symbol).toList();
    return all(file).filter(mention -> symbols.contains(mention.symbol()));
  }

  private static Stream<Mention> all(ProgramFile file) {
    return file.program().model().mentions().stream();
  }

  private static List<Location> locations(ProgramFile file, Stream<Mention> mentions) {
    return mentions
        .map(Mention::span)
        .distinct()
        .sorted(Comparator.comparing(Span::start))
        .map(span -> new Location(file.uri(), Protocol.range(span)))
        .toList();
  }
}
