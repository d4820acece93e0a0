package org.graphbase.server;

import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.TextDocumentItem;
import org.graphbase.server.ambit.AmbitLanguage;
import org.graphbase.server.gb.GbLanguage;
import org.graphbase.server.protocol.Language;
import org.graphbase.server.protocol.OpenFile;

/** The languages that the server speaks, and which of them a file is in. */
final class Languages {
  private final Language<?> gb = GbLanguage.create();
  private final Language<?> ambit = AmbitLanguage.create();

  List<Language<?>> all() {
    return List.of(gb, ambit);
  }

  /** Clients name languages as their users' set-ups do, so the file's extension counts too. */
  Language<?> of(TextDocumentItem item) {
    boolean program =
        "ambit".equals(item.getLanguageId())
            || item.getUri().toLowerCase(Locale.ROOT).endsWith(".ambit");
    return program ? ambit : gb;
  }

  Language<?> of(OpenFile file) {
    return ambit.owns(file) ? ambit : gb;
  }
}
