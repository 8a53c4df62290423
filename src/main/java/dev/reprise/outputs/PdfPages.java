package dev.reprise.outputs;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** A PDF's pages, drawn and read by PDFBox. */
final class PdfPages implements Picture.Pages {
  private static final int MOST_PAGES = 500;
  private static final float LONGER_SIDE = 1000;

  static {
    FontMappers.set(new BundledFont());
  }

  private final PDDocument document;

  private PdfPages(PDDocument document) {
    this.document = document;
  }

  static PdfPages open(Path file) throws IOException {
    PDDocument document;
    try {
      document = Loader.loadPDF(file.toFile());
    } catch (IOException | RuntimeException e) {
      throw new Unreadable("it is no PDF, or is damaged or locked", e);
    }
    int pages = document.getNumberOfPages();
    if (pages < 1 || pages > MOST_PAGES) {
      document.close();
      throw new Unreadable(pages < 1 ? "it has no pages" : "it has over " + MOST_PAGES + " pages");
    }
    return new PdfPages(document);
  }

  @Override
  public int count() {
    return document.getNumberOfPages();
  }

  @Override
  public Picture page(int index) throws IOException {
    // The one substitute font is shared, and is not safe for two threads.
    synchronized (PdfPages.class) {
      try {
        PDRectangle box = document.getPage(index).getCropBox();
        // PDFBox rounds the size down.
        float scale = (LONGER_SIDE + 0.5f) / Math.max(box.getWidth(), box.getHeight());
        StringBuilder unseen = new StringBuilder();
        BufferedImage pixels = new Painter(document, unseen).renderImage(index, scale);
        Words words = new Words(scale, unseen);
        words.setStartPage(index + 1);
        words.setEndPage(index + 1);
        String text = words.getText(document);
        return new Picture(pixels, text, words.stamps, unseen.toString());
      } catch (IOException | RuntimeException e) {
        throw new Unreadable("its page " + (index + 1) + " is damaged", e);
      }
    }
  }

  @Override
  public void close() throws IOException {
    document.close();
  }

  /** Notes the images that PDFBox cannot decode alone, which it leaves blank. */
  private static final class Painter extends PDFRenderer {
    private final StringBuilder unseen;

    Painter(PDDocument document, StringBuilder unseen) {
      super(document);
      this.unseen = unseen;
    }

    @Override
    protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
      return new PageDrawer(parameters) {
        @Override
        public void drawImage(PDImage image) throws IOException {
          if (image instanceof PDImageXObject stored
              && stored.getStream().getFilters().stream()
                  .anyMatch(List.of(COSName.JPX_DECODE, COSName.JBIG2_DECODE)::contains)) {
            try (InputStream in = stored.getCOSObject().createRawInputStream()) {
              unseen.append(Arrays.hashCode(in.readAllBytes())).append(' ');
            }
          } else {
            super.drawImage(image);
          }
        }
      };
    }
  }

  /** Finds the dates on a page, and notes where symbols stand: R draws its points as letters. */
  private static final class Words extends PDFTextStripper {
    private final List<Rectangle2D> stamps = new ArrayList<>();
    private final List<TextPosition> line = new ArrayList<>();
    private final StringBuilder lineText = new StringBuilder();
    private final float scale;
    private final StringBuilder unseen;

    Words(float scale, StringBuilder unseen) {
      this.scale = scale;
      this.unseen = unseen;
      setLineSeparator("\n");
    }

    @Override
    protected void writeString(String text, List<TextPosition> letters) throws IOException {
      super.writeString(text, letters);
      line.addAll(letters);
      lineText.append(text).append(' ');
    }

    @Override
    protected void writeLineSeparator() throws IOException {
      super.writeLineSeparator();
      endLine();
    }

    @Override
    protected void writePageEnd() throws IOException {
      super.writePageEnd();
      endLine();
    }

    private void endLine() {
      boolean stamped = Noise.tellsTime(lineText.toString());
      for (TextPosition letter : line) {
        if (stamped) {
          float size = Math.max(letter.getFontSizeInPt(), letter.getHeight()) * scale;
          stamps.add(
              new Rectangle2D.Float(
                  letter.getX() * scale - size,
                  letter.getY() * scale - size,
                  3 * size,
                  1.4f * size));
        } else if (!letter.getFont().isEmbedded()
            && letter.getUnicode().chars().anyMatch(c -> c > 0x2000)) {
          unseen.append(Math.round(letter.getX() * scale)).append(',');
          unseen.append(Math.round(letter.getY() * scale)).append(' ');
        }
      }
      line.clear();
      lineText.setLength(0);
    }
  }

  /** Stands in for every font that a PDF lacks, so that pages look the same on any machine. */
  private static final class BundledFont implements FontMapper {
    private static final String RESOURCE =
        "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

    private final TrueTypeFont font;

    BundledFont() {
      try (InputStream in =
          Objects.requireNonNull(FontMapper.class.getResourceAsStream(RESOURCE))) {
        font = new TTFParser().parse(new RandomAccessReadBuffer(in));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, true);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
      return new FontMapping<>(font, true);
    }

    @Override
    public CIDFontMapping getCIDFont(
        String name, PDFontDescriptor descriptor, PDCIDSystemInfo info) {
      return new CIDFontMapping(null, font, true);
    }
  }
}
