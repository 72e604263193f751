package dev.locus;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the packages of the core to the layers that docs/architecture.md draws. */
class ArchitectureTest {
  private static final JavaClasses CORE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.locus");

  /** From the bottom up. Whatever is not named, such as the entry points, stands on top. */
  private static final List<List<String>> LAYERS =
      List.of(
          List.of("tool.spline"),
          List.of("geometry", "result"),
          List.of("tool"),
          List.of("surface", "curves.zone"),
          List.of("weld"),
          List.of("curves"),
          List.of("faces", "affine", "exact"),
          List.of("brep"));

  @Test
  void noLayerUsesOneAboveIt() {
    for (int layer = 0; layer < LAYERS.size(); layer++) {
      String[] allowed =
          LAYERS.subList(0, layer + 1).stream()
              .flatMap(List::stream)
              .map(name -> "dev.locus." + name + "..")
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAnyPackage(allowed)
          .should()
          .dependOnClassesThat(
              resideInAPackage("dev.locus..").and(resideOutsideOfPackages(allowed)))
          .check(CORE);
    }
  }

  @Test
  void thePackagesFormNoCycle() {
    slices().matching("dev.locus.(**)").should().beFreeOfCycles().check(CORE);
  }

  @Test
  void theStagesOfTheSurfacePipelineAreItsOwn() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.locus.surface..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.locus.surface.*..")
        .check(CORE);
  }
}
