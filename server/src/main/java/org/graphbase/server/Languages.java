package org.graphbase.server;

import java.util.List;
import org.graphbase.SourceLanguage;
import org.graphbase.server.ambit.AmbitLanguage;
import org.graphbase.server.gb.GbLanguage;
import org.graphbase.server.protocol.Language;

/** The languages that the server speaks. */
final class Languages {
  private final Language gb = GbLanguage.create();
  private final Language ambit = AmbitLanguage.create();

  List<Language> all() {
    return List.of(gb, ambit);
  }

  Language of(SourceLanguage language) {
    return switch (language) {
      case GB -> gb;
      case AMBIT -> ambit;
    };
  }
}
