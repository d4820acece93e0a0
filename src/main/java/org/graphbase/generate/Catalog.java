package org.graphbase.generate;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.KnownGenerators;
import org.jspecify.annotations.Nullable;

/**
 * The one declaration of each generator, in parts. Parameters have the C library's names and order.
 */
final class Catalog implements KnownGenerators {
  @Override
  public @Nullable Generator find(String name) {
    // A part is loaded only when the search gets to it, so the most used ones come first.
    Generator found = named(name, ShapeCatalog.GENERATORS);
    found = found != null ? found : named(name, RandomCatalog.GENERATORS);
    found = found != null ? found : named(name, ShortcutCatalog.GENERATORS);
    return found != null ? found : named(name, all());
  }

  @Override
  public List<Generator> all() {
    List<Generator> all = new ArrayList<>(RandomCatalog.GENERATORS);
    all.addAll(ShapeCatalog.GENERATORS);
    all.addAll(OperationCatalog.GENERATORS);
    all.addAll(ClassicCatalog.GENERATORS);
    all.addAll(ShortcutCatalog.GENERATORS);
    return List.copyOf(all);
  }

  private static @Nullable Generator named(String name, List<Generator> part) {
    for (Generator generator : part) {
      if (generator.name().equals(name)) {
        return generator;
      }
    }
    return null;
  }
}
