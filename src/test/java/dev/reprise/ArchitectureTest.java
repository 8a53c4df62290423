package dev.reprise;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.reprise.files.Observed;
import dev.reprise.pipeline.Pipeline;
import dev.reprise.stage.Model;
import dev.reprise.stage.kind.Context;
import dev.reprise.stage.kind.Surroundings;
import dev.reprise.stage.kind.Task;
import dev.reprise.testing.CallGraph;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Data flows one way, and so do imports. */
class ArchitectureTest {
  private static final Path SOURCES = Path.of("src/main/java/dev/reprise");
  private static final int MOST_FILES = 24;
  private static final Pattern LOOKING =
      Pattern.compile(
          "java.nio.file.Files\\..*|java.nio.file.Path.toRealPath|java.nio.channels.FileChannel.open"
              + "|java.io.File\\.(exists|is[DFH].*|list.*|can.*|length|lastModified|getCanonical.*)"
              + "|java.io.(FileInputStream|FileReader|RandomAccessFile)\\..*"
              + "|java.lang.(System.getenv|ProcessBuilder.start|Runtime.exec)"
              + "|dev.reprise.files.Observed.unrecorded");

  /** Each is handed a path that its caller found through Observed. */
  private static final Set<String> READ_WHAT_WAS_OBSERVED =
      Set.of("SetupProgram.describesColumns", "DdiCodebook.describesColumns", "RawData.restricts");

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Model.class.getProtectionDomain().getCodeSource().getLocation());

  @ParameterizedTest
  @CsvSource({
    "text, stage",
    "files, text",
    "table, numerics files",
    "stage, table files text",
    "numerics, numerics",
    "model, stage table numerics",
    "pipeline, stage table files text",
    "calibrate, numerics pipeline stage table files text",
    "cache, table files text",
    "outputs, files",
    "claims, stage table files text",
    "ingest, stage table files text",
    "script, stage table files text",
    "survey, numerics stage table files text",
    "regression, survey numerics stage table files text",
    "compare, outputs claims stage table files text",
    "report, outputs claims stage table files text",
    "run, calibrate pipeline cache stage table files text",
    "adopt, report ingest outputs claims stage table files text",
    "inspect, outputs run pipeline cache stage table files text",
    "publish, outputs inspect run claims pipeline cache stage table files text",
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

  /** Any other way would let the shortcut answer "nothing to do" after a change. */
  @Test
  void aStageIsDefinedAndLocatedOnlyThroughObserved() {
    List<JavaMethod> roots =
        List.of(
            MAIN.get(Pipeline.class)
                .getMethod("load", Path.class, Map.class, Map.class, Observed.class),
            MAIN.get(Task.class).getMethod("locate", Surroundings.class));
    List<JavaMethod> all = new ArrayList<>(roots);
    for (JavaClass task : MAIN.get(Task.class).getAllSubclasses()) {
      task.tryGetMethod("locate", Surroundings.class).ifPresent(all::add);
    }
    assertThat(CallGraph.chains(all, ArchitectureTest::mayLook, ArchitectureTest::looks))
        .as("ways to the disk or the environment that avoid Observed")
        .isEmpty();
    assertThat(
            CallGraph.chains(
                all, ArchitectureTest::mayLook, call -> call.getName().equals("makesTable")))
        .as("the search reaches the kinds")
        .anyMatch(chain -> chain.contains("ModelKind.define"));
  }

  /** A method that takes a context runs the stage, and one that gives up disables the shortcut. */
  private static boolean mayLook(JavaCodeUnit unit) {
    return unit.getOwner().isEquivalentTo(Observed.class)
        || READ_WHAT_WAS_OBSERVED.contains(CallGraph.nameOf(unit))
        || unit.getRawParameterTypes().stream().anyMatch(type -> type.isEquivalentTo(Context.class))
        || CallGraph.callsFrom(unit).anyMatch(call -> call.getName().equals("giveUp"));
  }

  private static boolean looks(JavaCodeUnitAccess<?> call) {
    return LOOKING.matcher(call.getTargetOwner().getName() + "." + call.getName()).matches();
  }

  /** Only {@code ingest} itself knows all the formats, and {@code source} finds layout files. */
  @Test
  void aFileFormatUsesOnlyWhatReadersShare() {
    slices()
        .matching("dev.reprise.ingest.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(alwaysTrue(), resideInAnyPackage("dev.reprise.ingest.read"))
        .ignoreDependency(
            resideInAnyPackage("dev.reprise.ingest.source"),
            resideInAnyPackage("dev.reprise.ingest.text"))
        .check(MAIN);
    noClasses()
        .that()
        .resideInAPackage("dev.reprise.ingest.*")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.reprise.ingest")
        .check(MAIN);
  }

  @Test
  void aReportIsComposedAndThenRendered() {
    slices().matching("dev.reprise.report.(*)..").should().beFreeOfCycles().check(MAIN);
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
