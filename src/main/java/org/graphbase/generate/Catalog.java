package org.graphbase.generate;

import java.util.List;
import java.util.stream.Stream;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.KnownGenerators;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of each generator, in parts. Parameters have the C library's names and order.
 */
final class Catalog implements KnownGenerators {
  private static final List<Generator> ALL =
      Stream.of(
              RandomCatalog.GENERATORS,
              ShapeCatalog.GENERATORS,
              OperationCatalog.GENERATORS,
              ClassicCatalog.GENERATORS,
              ShortcutCatalog.GENERATORS)
          .flatMap(List::stream)
          .toList();

  @Override
  public @Nullable Generator find(String name) {
    return ALL.stream().filter(generator -> generator.name().equals(name)).findFirst().orElse(null);
  }

  @Override
  public List<Generator> all() {
    return ALL;
  }
}
