package dev.reprise.testing;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;

/** Small figures, as a user's program might draw them. */
public final class Figures {
  private Figures() {}

  /** A white square of 100 pixels with one black dot, {@code x} pixels from the left. */
  public static byte[] image(String format, int x) throws IOException {
    BufferedImage image = new BufferedImage(100, 100, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < 100 * 100; i++) {
      image.setRGB(i % 100, i / 100, i == 1000 + x ? 0 : 0xffffff);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageIO.write(image, format, out);
    return out.toByteArray();
  }

  /** One bar of this height under some lines of text, in a font that the file lacks, as in R. */
  public static byte[] pdf(int height, String... lines) throws IOException {
    StringBuilder drawing = new StringBuilder("20 20 30 " + height + " re f\n");
    for (int i = 0; i < lines.length; i++) {
      drawing.append("BT /F1 12 Tf 20 " + (380 - 30 * i) + " Td (" + lines[i] + ") Tj ET\n");
    }
    COSDictionary font = new COSDictionary();
    font.setName(COSName.TYPE, "Font");
    font.setName(COSName.SUBTYPE, "Type1");
    font.setName(COSName.BASE_FONT, "Helvetica");
    COSDictionary fonts = new COSDictionary();
    fonts.setItem("F1", font);
    try (PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle(400, 400));
      page.setResources(new PDResources());
      page.getResources().getCOSObject().setItem(COSName.FONT, fonts);
      PDStream contents = new PDStream(document);
      try (var out = contents.createOutputStream()) {
        out.write(drawing.toString().getBytes(StandardCharsets.ISO_8859_1));
      }
      page.setContents(contents);
      document.addPage(page);
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    }
  }
}
