package org.graphbase.generate;

import com.google.gson.annotations.SerializedName;
import java.util.List;
import org.graphbase.generate.plan.Generator;
import org.graphbase.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * What a user is told about a generator.
 *
 * @param sample a call that names every argument and gives a small graph
 */
@Internal
public record GeneratorHelp(
    String name,
    String description,
    String signature,
    String sample,
    List<Slot> parameters,
    boolean readsFiles) {
  /** One parameter. Its default is null if it must be given. */
  public record Slot(
      String name,
      String kind,
      String description,
      @SerializedName("default") @Nullable String defaultValue) {}

  /** Every generator. */
  public static List<GeneratorHelp> all() {
    return Generators.all().stream().map(GeneratorHelp::of).toList();
  }

  private static GeneratorHelp of(Generator generator) {
    return new GeneratorHelp(
        generator.name(),
        generator.description(),
        generator.signature(),
        generator.example(),
        generator.parameters().stream()
            .map(
                each ->
                    new Slot(
                        each.name(), each.kind().label(), each.description(), each.defaultValue()))
            .toList(),
        generator.readsFiles());
  }
}
