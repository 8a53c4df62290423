package dev.reprise.outputs;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * An image, or one page of a PDF.
 *
 * @param pixels on a white ground
 * @param text what a page says
 * @param stamps where a page shows a date or a time, in pixels
 * @param unseen what a page draws that its pixels may not show, in a form that can be compared
 */
public record Picture(BufferedImage pixels, String text, List<Rectangle2D> stamps, String unseen) {
  private static final int MOST_MEGAPIXELS = 100;

  static {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  /** The pictures of one file, which are drawn one at a time. */
  public interface Pages extends AutoCloseable {
    int count();

    Picture page(int index) throws IOException;

    @Override
    default void close() throws IOException {}
  }

  /** Opens a PDF or an image, as {@code name} says. */
  public static Pages open(String name, Path file) throws IOException {
    if (OutputFormat.of(name) == OutputFormat.PDF) {
      return PdfPages.open(file);
    }
    Picture only = new Picture(decode(file), "", List.of(), "");
    return new Pages() {
      @Override
      public int count() {
        return 1;
      }

      @Override
      public Picture page(int index) {
        return only;
      }
    };
  }

  private static BufferedImage decode(Path file) throws IOException {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        throw new Unreadable("it is no image");
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_MEGAPIXELS * 1_000_000L) {
          throw new Unreadable("it has more than " + MOST_MEGAPIXELS + " million pixels");
        }
        if (reader.getNumImages(true) > 1) {
          throw new Unreadable("it has several frames");
        }
        BufferedImage image = reader.read(0);
        return onWhite(image, image.getWidth(), image.getHeight());
      } catch (IIOException | EOFException | RuntimeException e) {
        throw new Unreadable("the image is damaged", e);
      } finally {
        reader.dispose();
      }
    }
  }

  static BufferedImage onWhite(Image image, int width, int height) {
    BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = copy.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, width, height);
    graphics.drawImage(image, 0, 0, width, height, null);
    graphics.dispose();
    return copy;
  }

  /** As a PNG file, halved until its longer side has at most {@code longest} pixels. */
  public static byte[] png(BufferedImage image, int longest) throws IOException {
    BufferedImage small = image;
    while (Math.max(small.getWidth(), small.getHeight()) > longest) {
      small = onWhite(small, (small.getWidth() + 1) / 2, (small.getHeight() + 1) / 2);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(small, "png", out);
    }
    return bytes.toByteArray();
  }
}
