package dev.reprise.cli;

import dev.reprise.files.Globs;
import dev.reprise.files.Observed;
import dev.reprise.stage.Model;
import dev.reprise.stage.kind.ModelKind;
import dev.reprise.text.DefinitionException;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The built-in models and those of the jars in a project's plugins/ folder, loaded on first use.
 */
public final class Models implements ModelKind.Library {
  private final Path project;
  private @Nullable Map<String, Model> models;

  public Models(Path project) {
    this.project = project;
  }

  public Map<String, Model> get() {
    return get(Observed.unrecorded());
  }

  @Override
  public Map<String, Model> get(Observed observed) {
    if (models == null) {
      try {
        models = load(observed);
      } catch (IOException | ServiceConfigurationError | LinkageError e) {
        throw new DefinitionException(
            "A jar in plugins/ cannot be loaded: "
                + e.getMessage()
                + ". Rebuild it for Java 17, or remove it.");
      }
    }
    return models;
  }

  private Map<String, Model> load(Observed observed) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : observed.find(project, "plugins/*.jar")) {
      // The class loader would pass over a damaged jar in silence.
      try {
        new ZipFile(jar.toFile()).close();
      } catch (IOException e) {
        throw new DefinitionException(
            Globs.relative(project, jar) + " is not a readable jar. Build it again, or remove it.");
      }
      jars.add(jar.toUri().toURL());
    }
    ClassLoader builtIn = Models.class.getClassLoader();
    ClassLoader loader =
        jars.isEmpty() ? builtIn : new URLClassLoader(jars.toArray(URL[]::new), builtIn);
    Map<String, Model> found = new TreeMap<>();
    for (Model model : ServiceLoader.load(Model.class, loader)) {
      String name = model.spec().name();
      Model other = found.put(name, model);
      if (other != null) {
        throw new DefinitionException(
            "Two models are named '"
                + name
                + "': "
                + other.getClass().getName()
                + " and "
                + model.getClass().getName()
                + ". Rename the one in plugins/.");
      }
    }
    return found;
  }
}
