package dev.reprise;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.reprise.stage.Model;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way, and so do imports. */
class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Model.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "pipeline, stage",
    "run, pipeline cache stage table",
    "cache, stage table",
    "stage, table",
    "table, table",
    "ingest, stage table",
    "script, stage table",
    "survey, stage table numerics",
    "numerics, numerics",
    "model, stage table numerics",
    "compare, stage table",
    "report, stage table",
    "publish, run pipeline stage table",
  })
  void aPackageUsesOnlyThoseBelowIt(String name, String allowed) {
    String[] packages =
        Stream.of((name + " " + allowed).split(" "))
            .map(p -> "dev.reprise." + p + "..")
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAPackage("dev.reprise." + name + "..")
        .should()
        .onlyDependOnClassesThat(
            resideInAnyPackage(packages).or(resideOutsideOfPackage("dev.reprise..")))
        .allowEmptyShould(true)
        .check(MAIN);
  }

  @Test
  void onlyTheTablePackageOpensDuckDb() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.reprise.table", "org.duckdb")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.duckdb..", "java.sql..")
        .check(MAIN);
  }

  @Test
  void aModelKnowsNoFileAndNoOtherModel() {
    noClasses()
        .that()
        .resideInAnyPackage("dev.reprise.model..", "dev.reprise.numerics..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..", "dev.reprise.stage.kind..")
        .check(MAIN);
    slices()
        .matching("dev.reprise.model.(*)..")
        .should()
        .notDependOnEachOther()
        .allowEmptyShould(true)
        .check(MAIN);
  }
}
