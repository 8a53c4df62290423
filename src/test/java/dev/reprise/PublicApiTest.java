package dev.reprise;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reprise.stage.Model;
import dev.reprise.stage.ModelRun;
import dev.reprise.stage.ModelSpec;
import dev.reprise.stage.Param;
import dev.reprise.stage.Params;
import dev.reprise.stage.StageException;
import dev.reprise.stage.Workers;
import dev.reprise.table.Cells;
import dev.reprise.table.Column;
import dev.reprise.table.Table;
import dev.reprise.table.TableException;
import dev.reprise.table.Type;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Plug-ins that were compiled against a release must load in every later one. */
class PublicApiTest {
  private static final Path LIST = Path.of("src/test/resources/public-api.txt");
  private static final List<Class<?>> TYPES =
      List.of(
          Model.class,
          ModelRun.class,
          ModelSpec.class,
          Param.class,
          Params.class,
          StageException.class,
          Workers.class,
          Column.class,
          Table.class,
          TableException.class,
          Type.class);

  @Test
  void nothingThatWasReleasedIsGone() throws IOException {
    assertThat(signatures()).containsAll(Files.readAllLines(LIST));
  }

  @Test
  void nothingIsAddedByAccident() throws IOException {
    Set<String> added = signatures();
    Files.readAllLines(LIST).forEach(added::remove);
    assertThat(added).as("To keep these in all later releases, add them to %s", LIST).isEmpty();
  }

  private static Set<String> signatures() {
    Set<String> lines = new TreeSet<>();
    TYPES.forEach(type -> describe(type, lines));
    // Public only because the Parquet reader, in another package, builds tables.
    lines.removeIf(line -> line.contains(Cells.class.getName()));
    return lines;
  }

  private static void describe(Class<?> type, Set<String> lines) {
    lines.add(type.toGenericString());
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> lines.add(type.getName() + " is a " + parent.getName()));
    visible(type.getDeclaredConstructors()).map(Constructor::toGenericString).forEach(lines::add);
    visible(type.getDeclaredMethods()).map(Method::toGenericString).forEach(lines::add);
    visible(type.getDeclaredFields()).map(Field::toGenericString).forEach(lines::add);
    Stream.of(type.getDeclaredClasses())
        .filter(nested -> Modifier.isPublic(nested.getModifiers()))
        .forEach(nested -> describe(nested, lines));
  }

  private static <M extends Member> Stream<M> visible(M[] members) {
    return Stream.of(members)
        .filter(m -> (m.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(m -> !m.isSynthetic());
  }
}
