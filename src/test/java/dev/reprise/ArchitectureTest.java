package dev.reprise;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.reprise.stage.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way, and so do imports. */
class ArchitectureTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/reprise");
  private static final int MOST_FILES = 24;
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Model.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "text, stage",
    "files, text",
    "table, files",
    "stage, table files text",
    "numerics, numerics",
    "model, stage table numerics",
    "pipeline, stage files text",
    "cache, table files text",
    "claims, stage table files text",
    "ingest, stage table files text",
    "script, stage table files text",
    "survey, numerics stage table files text",
    "compare, claims stage table files text",
    "report, claims stage table files text",
    "run, pipeline cache stage table files text",
    "inspect, run pipeline cache stage table files text",
    "publish, inspect run claims pipeline cache stage table files text",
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
        .check(MAIN);
  }

  @Test
  void everyPackageIsSmallAndSaysWhatItIsFor() throws IOException {
    sourcesByPackage()
        .forEach(
            (folder, files) -> {
              assertThat(files).as("%s", folder).contains("package-info.java");
              if (!folder.startsWith(SOURCES.resolve("model"))) {
                assertThat(files).as("%s", folder).hasSizeLessThanOrEqualTo(MOST_FILES);
              }
            });
  }

  /** The studies' classes may share names, since they play the same parts. */
  @Test
  void aClassNameMeansOneThing() throws IOException {
    Set<String> inStudies = new HashSet<>();
    List<String> names = new ArrayList<>();
    sourcesByPackage()
        .forEach(
            (folder, files) ->
                (folder.startsWith(SOURCES.resolve("model")) ? inStudies : names).addAll(files));
    names.addAll(inStudies);
    names.removeIf("package-info.java"::equals);
    assertThat(names).doesNotHaveDuplicates();
  }

  private static Map<Path, List<String>> sourcesByPackage() throws IOException {
    try (Stream<Path> files = Files.walk(SOURCES)) {
      return files
          .filter(Files::isRegularFile)
          .collect(groupingBy(Path::getParent, mapping(f -> f.getFileName().toString(), toList())));
    }
  }

  @Test
  void onlyOnePackageOpensDuckDb() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.reprise.table.sql")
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
    slices().matching("dev.reprise.model.(*)..").should().notDependOnEachOther().check(MAIN);
  }
}
