package dev.reprise.report.render;

import dev.reprise.files.TextFiles;
import dev.reprise.stage.StageException;
import freemarker.cache.TemplateLoader;
import freemarker.core.HTMLOutputFormat;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Fills the Freemarker templates, taking each from the first folder that has it, or else the
 * built-in one.
 */
public final class Templates {
  private static final String BUILT_IN = "built-in/";

  private final List<Path> folders;
  private final Configuration html;
  private final Configuration tex;

  private Templates(List<Path> folders) {
    this.folders = folders;
    html = configuration(false);
    tex = configuration(true);
  }

  /** Only the built-in templates are shared: a project's own may be edited during a run. */
  public static Templates of(List<Path> folders) {
    return folders.stream().anyMatch(Files::isDirectory) ? new Templates(folders) : Shared.INSTANCE;
  }

  private Configuration configurationOf(String name) {
    return name.endsWith(".tex") ? tex : html;
  }

  private Configuration configuration(boolean isTex) {
    Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
    configuration.setTemplateLoader(new Loader());
    configuration.setObjectWrapper(new RecordWrapper(isTex));
    configuration.setOutputFormat(isTex ? TexFormat.INSTANCE : HTMLOutputFormat.INSTANCE);
    configuration.setInterpolationSyntax(Configuration.DOLLAR_INTERPOLATION_SYNTAX);
    configuration.setLocale(Locale.ROOT);
    configuration.setLocalizedLookup(false);
    configuration.setNumberFormat("0.###");
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    return configuration;
  }

  /** {@code name} is a file's name without its .ftl, and ends in .html or .tex. */
  public String fill(String name, Map<String, ?> values) throws IOException {
    StringWriter out = new StringWriter();
    try {
      configurationOf(name).getTemplate(name + ".ftl").process(values, out);
    } catch (ParseException e) {
      throw new StageException(
          "templates/"
              + e.getTemplateName()
              + ":"
              + e.getLineNumber()
              + ": "
              + e.getEditorMessage(),
          e);
    } catch (TemplateException e) {
      String cause = e.getMessageWithoutStackTop().replaceFirst("(?s)\\s*----.*", "");
      throw new StageException(
          "templates/" + e.getTemplateSourceName() + ":" + e.getLineNumber() + ": " + cause, e);
    }
    return out.toString();
  }

  private static final class Shared {
    static final Templates INSTANCE = new Templates(List.of());
  }

  private final class Loader implements TemplateLoader {
    @Override
    public @Nullable Object findTemplateSource(String name) throws IOException {
      for (Path folder : folders) {
        if (Files.isRegularFile(folder.resolve(name))) {
          return TextFiles.read(folder.resolve(name), "templates/" + name);
        }
      }

      return BuiltInTemplates.read(name.replaceFirst("^" + BUILT_IN, "")).orElse(null);
    }

    @Override
    public long getLastModified(Object source) {
      return 0;
    }

    @Override
    public Reader getReader(Object source, String encoding) {
      return new StringReader((String) source);
    }

    @Override
    public void closeTemplateSource(Object source) {}
  }
}
