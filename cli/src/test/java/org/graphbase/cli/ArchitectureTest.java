package org.graphbase.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.simpleName;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.Slice;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.graphbase");

  @Test
  void dependenciesRunOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("grammar")
        .definedBy("org.graphbase.grammar..")
        .layer("base")
        .definedBy(
            "org.graphbase.support..",
            "org.graphbase.text..",
            "org.graphbase.io..",
            "org.graphbase.graph..")
        .layer("format")
        .definedBy("org.graphbase.format..")
        .layer("work")
        .definedBy(
            "org.graphbase",
            "org.graphbase.document..",
            "org.graphbase.generate..",
            "org.graphbase.trees..",
            "org.graphbase.exchange..",
            "org.graphbase.draw..",
            "org.graphbase.ide..",
            "org.graphbase.ambit..")
        .layer("server")
        .definedBy("org.graphbase.server..")
        .layer("cli")
        .definedBy("org.graphbase.cli..")
        .whereLayer("grammar")
        .mayOnlyBeAccessedByLayers("work")
        .whereLayer("base")
        .mayNotAccessAnyLayer()
        .whereLayer("format")
        .mayOnlyAccessLayers("base")
        .whereLayer("work")
        .mayOnlyBeAccessedByLayers("server", "cli")
        .whereLayer("server")
        .mayOnlyBeAccessedByLayers("cli")
        .check(CLASSES);
  }

  /** The exported packages, and three that hold only plain data and helpers. */
  private static final String[] LIBRARY = {
    "org.graphbase",
    "org.graphbase.ambit",
    "org.graphbase.draw",
    "org.graphbase.exchange",
    "org.graphbase.generate",
    "org.graphbase.graph",
    "org.graphbase.support",
    "org.graphbase.trees",
    "org.graphbase.io",
    "org.graphbase.support.internal",
    "org.graphbase.text"
  };

  @Test
  void theCommandLineUsesOnlyTheLibrary() {
    usesOnly("org.graphbase.cli..", "org.graphbase.server");
  }

  @Test
  void theServerUsesOnlyTheLibraryAndTheFacadeForEditors() {
    usesOnly(
        "org.graphbase.server..",
        "org.graphbase.ide",
        "org.graphbase.ide.ambit",
        "org.graphbase.ide.gb",
        "org.graphbase.ide.structure",
        "org.graphbase.ide.view");
  }

  private static void usesOnly(String user, String... more) {
    noClasses()
        .that()
        .resideInAPackage(user)
        .should()
        .dependOnClassesThat(
            resideInAPackage("org.graphbase..")
                .and(resideOutsideOfPackages(LIBRARY))
                .and(resideOutsideOfPackages(more))
                .and(resideOutsideOfPackages(user)))
        .check(CLASSES);
  }

  /** Two of them need another: a DOT export has a layout, and a call may restore a file. */
  @Test
  void thePartsOfTheLibraryAreSiblings() {
    slices()
        .matching("org.graphbase.(*)..")
        .that(
            describe(
                "are parts",
                (Slice slice) ->
                    Set.of("ambit", "document", "draw", "exchange", "generate", "trees")
                        .contains(slice.getNamePart(1))))
        .should()
        .notDependOnEachOther()
        .ignoreDependency(simpleName("DotWriter"), resideInAPackage("org.graphbase.draw.."))
        .ignoreDependency(simpleName("Generators"), simpleName("GraphInput"))
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.graphbase.(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("org.graphbase.(*).(*)..").should().beFreeOfCycles().check(CLASSES);
    slices().matching("org.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyTheServerKnowsOfLsp() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.graphbase.server..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CLASSES);
  }
}
