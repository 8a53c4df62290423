package dev.reprise.report.render;

import dev.reprise.report.document.Tex;
import freemarker.core.CommonMarkupOutputFormat;
import freemarker.core.CommonTemplateMarkupOutputModel;
import java.io.IOException;
import java.io.Writer;

/** Makes Freemarker escape text for LaTeX, as it does for HTML. */
final class TexFormat extends CommonMarkupOutputFormat<TexFormat.Markup> {
  static final TexFormat INSTANCE = new TexFormat();

  static final class Markup extends CommonTemplateMarkupOutputModel<Markup> {
    private Markup(String text, String markup) {
      super(text, markup);
    }

    @Override
    public TexFormat getOutputFormat() {
      return INSTANCE;
    }
  }

  private TexFormat() {}

  @Override
  public String getName() {
    return "LaTeX";
  }

  @Override
  public String getMimeType() {
    return "application/x-tex";
  }

  @Override
  public void output(String text, Writer out) throws IOException {
    out.write(Tex.escape(text));
  }

  @Override
  public String escapePlainText(String text) {
    return Tex.escape(text);
  }

  @Override
  public boolean isLegacyBuiltInBypassed(String name) {
    return false;
  }

  @Override
  protected Markup newTemplateMarkupOutputModel(String text, String markup) {
    return new Markup(text, markup);
  }
}
