package lcd.cli.wholeway;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures;
import lcd.runtime.Decoder;
import lcd.runtime.DecoderTable;
import org.junit.jupiter.api.Test;

/** Holds the directions that docs/architecture.md draws. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(location -> !location.contains("/testing/"))
          .importPackages("lcd");

  @Test
  void modulesDependOneWay() {
    Architectures.layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("runtime")
        .definedBy("lcd.runtime..")
        .layer("model")
        .definedBy("lcd.model..")
        .layer("codegen")
        .definedBy("lcd.codegen..")
        .layer("dsl")
        .definedBy("lcd.dsl..")
        .layer("sim")
        .definedBy("lcd.sim..")
        .layer("cli")
        .definedBy("lcd.cli..")
        .whereLayer("runtime")
        .mayNotAccessAnyLayer()
        .whereLayer("model")
        .mayOnlyAccessLayers("runtime")
        .whereLayer("codegen")
        .mayOnlyAccessLayers("model", "runtime")
        .whereLayer("dsl")
        .mayOnlyAccessLayers("codegen", "model", "runtime")
        .whereLayer("sim")
        .mayOnlyAccessLayers("codegen", "model", "runtime")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(PRODUCT);
  }

  @Test
  void theLanguageKnowsNothingOfItsEditors() {
    noClasses()
        .that()
        .resideInAPackage("lcd.dsl..")
        .and()
        .resideOutsideOfPackage("lcd.dsl.ide..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("lcd.dsl.ide..")
        .check(PRODUCT);
  }

  @Test
  void theRuntimeNeedsOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("lcd.runtime..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("lcd.runtime..", "java..")
        .check(PRODUCT);
  }

  @Test
  void theStagesOfTheModelAndOfSimulationHaveNoCycles() {
    slices().matching("lcd.sim.(*)..").should().beFreeOfCycles().check(PRODUCT);
    slices().matching("lcd.model.(*)..").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void theRuntimesEnginesKnowNeitherTablesNorEachOtherBothWays() {
    slices().matching("lcd.runtime.internal.(*)..").should().beFreeOfCycles().check(PRODUCT);
    noClasses()
        .that()
        .resideInAnyPackage(
            "lcd.runtime.internal.arrays",
            "lcd.runtime.internal.graph",
            "lcd.runtime.internal.matching",
            "lcd.runtime.internal.cluster",
            "lcd.runtime.internal.ensemble")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(DecoderTable.class, Decoder.class)
        .check(PRODUCT);
  }

  @Test
  void nothingAfterTheCircuitKnowsTheLanguageOrSurfaceCodes() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "lcd.model.circuit",
            "lcd.model.errors",
            "lcd.model.graph",
            "lcd.model.table",
            "lcd.model.array",
            "lcd.model.pipeline",
            "lcd.codegen..",
            "lcd.sim..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "lcd.model.ast..",
            "lcd.model.lowering",
            "lcd.model.patch",
            "lcd.model.schedule",
            "org.eclipse.emf..")
        .check(PRODUCT);
  }
}
