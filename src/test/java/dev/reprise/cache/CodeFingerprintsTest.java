package dev.reprise.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.files.Observed;
import dev.reprise.testing.Javac;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodeFingerprintsTest {
  private static final Map<String, String> SOURCES =
      Map.of(
          "one/A",
              "package one; public class A { int f() { java.util.function.IntSupplier s = () -> shared.N.root(); return s.getAsInt() + 1; } }",
          "two/B", "package two; public class B { int f() { return shared.N.root() + 2; } }",
          "three/C",
              "package three; public class C { int f() { int local = lib.Front.g(); return local; } }",
          "shared/N", "package shared; public class N { public static int root() { return 40; } }");

  @TempDir Path folder;

  /** The fingerprints of A, B and C, where C calls a library that calls another. */
  private List<String> fingerprints(UnaryOperator<String> edit, String template) throws Exception {
    Path build = Files.createTempDirectory(folder, "build");
    Path back =
        Javac.jar(
            Javac.compile(
                build.resolve("back"),
                Map.of(
                    "deep/Back",
                    edit.apply(
                        "package deep; public class Back { public static int h() { return 77; } }"))),
            build.resolve("back.jar"));
    Path front =
        Javac.jar(
            Javac.compile(
                build.resolve("front"),
                Map.of(
                    "lib/Front",
                    "package lib; public class Front { public static int g() { return deep.Back.h(); } }"),
                back),
            build.resolve("front.jar"));
    Map<String, String> sources = new HashMap<>(SOURCES);
    sources.replaceAll((name, text) -> edit.apply(text));
    Path classes = Javac.compile(build, sources, front);
    Files.writeString(classes.resolve("two/page.ftl"), template);
    URL[] libraries = {front.toUri().toURL(), back.toUri().toURL()};
    try (URLClassLoader parent = new URLClassLoader(libraries);
        URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, parent)) {
      CodeFingerprints code = Cache.of(build).code();
      return List.of(
          code.of(loader.loadClass("one.A"), Observed.unrecorded()),
          code.of(loader.loadClass("two.B"), Observed.unrecorded()),
          code.of(loader.loadClass("three.C"), Observed.unrecorded()));
    }
  }

  @Test
  void onlyReachableCodeCounts() throws Exception {
    List<String> base = fingerprints(text -> text, "");
    Function<List<String>, List<Boolean>> changed =
        other -> IntStream.range(0, 3).mapToObj(i -> !other.get(i).equals(base.get(i))).toList();

    assertThat(
            changed.apply(
                fingerprints(
                    text ->
                        text.contains("Back")
                            ? text
                            : text.replace("{", "{ // why\n\n").replace("local", "renamed"),
                    "")))
        .as("comments")
        .containsExactly(false, false, false);
    assertThat(changed.apply(fingerprints(text -> text.replace("+ 1", "+ 3"), "")))
        .as("one model")
        .containsExactly(true, false, false);
    assertThat(changed.apply(fingerprints(text -> text.replace("40", "41"), "")))
        .as("a shared routine")
        .containsExactly(true, true, false);
    assertThat(changed.apply(fingerprints(text -> text.replace("77", "78"), "")))
        .as("a library's library")
        .containsExactly(false, false, true);
    assertThat(changed.apply(fingerprints(text -> text, "edited")))
        .as("a template")
        .containsExactly(false, true, false);
  }
}
