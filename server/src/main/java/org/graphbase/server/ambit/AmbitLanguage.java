package org.graphbase.server.ambit;

import static org.graphbase.server.protocol.Protocol.cursor;

import org.graphbase.server.ambit.actions.AmbitCommands;
import org.graphbase.server.ambit.actions.ProgramFixes;
import org.graphbase.server.ambit.features.Completions;
import org.graphbase.server.ambit.features.Hovers;
import org.graphbase.server.ambit.features.Mentions;
import org.graphbase.server.ambit.features.NameChanges;
import org.graphbase.server.ambit.features.RunLens;
import org.graphbase.server.ambit.features.Symbols;
import org.graphbase.server.protocol.Feature;
import org.graphbase.server.protocol.Language;

/** The features and commands of .ambit files. */
public final class AmbitLanguage {
  private AmbitLanguage() {}

  public static Language<?> create() {
    return new Language<>(AmbitFile.class, AmbitFile::open)
        .with(Feature.HOVER, (file, params) -> Hovers.at(file, cursor(params)))
        .with(Feature.DEFINITION, (file, params) -> Mentions.definition(file, cursor(params)))
        .with(Feature.REFERENCES, Mentions::references)
        .with(Feature.HIGHLIGHTS, (file, params) -> Mentions.highlights(file, cursor(params)))
        .with(Feature.COMPLETION, (file, params) -> Completions.at(file, cursor(params)))
        .with(Feature.PREPARE_RENAME, (file, params) -> NameChanges.prepare(file, cursor(params)))
        .with(Feature.RENAME, NameChanges::rename)
        .with(Feature.ACTIONS, ProgramFixes::of)
        .with(Feature.SYMBOLS, (file, params) -> Symbols.of(file.program().model().tree()))
        .with(Feature.FOLDS, (file, params) -> Symbols.folds(file.program().model().tree()))
        .with(Feature.LENSES, (file, params) -> RunLens.of(file))
        .with(AmbitCommands.handlers());
  }
}
