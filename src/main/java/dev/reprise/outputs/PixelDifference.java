package dev.reprise.outputs;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;

/** Where two pictures differ, apart from the dates on them. */
public final class PixelDifference {
  /** Of 255. A smaller change of shade cannot be seen, and comes from rounding in a renderer. */
  private static final int FAINT = 2;

  private static final int RED = 0xd5_1a_1a;

  private final BufferedImage before;
  private final BufferedImage after;
  private final BitSet changed = new BitSet();
  private final Rectangle bounds = new Rectangle(0, 0, -1, -1);
  private boolean faint;

  /** The second is scaled to the size of the first. */
  public PixelDifference(Picture first, Picture second) {
    before = first.pixels();
    after = second.pixels();
    int width = before.getWidth();
    int height = before.getHeight();
    BufferedImage fitted = isResized() ? Picture.onWhite(after, width, height) : after;
    BitSet stamped = new BitSet();
    for (Picture picture : List.of(first, second)) {
      for (Rectangle2D stamp : picture.stamps()) {
        Rectangle box = stamp.getBounds().intersection(new Rectangle(width, height));
        for (int y = box.y; !box.isEmpty() && y < box.y + box.height; y++) {
          stamped.set(y * width + box.x, y * width + box.x + box.width);
        }
      }
    }
    int[] one = new int[width];
    int[] other = new int[width];
    for (int y = 0; y < height; y++) {
      before.getRaster().getDataElements(0, y, width, 1, one);
      fitted.getRaster().getDataElements(0, y, width, 1, other);
      for (int x = 0; x < width; x++) {
        int gap = one[x] == other[x] || stamped.get(y * width + x) ? 0 : gap(one[x], other[x]);
        faint |= gap > 0;
        if (gap > FAINT) {
          changed.set(y * width + x);
          bounds.add(x, y);
        }
      }
    }
  }

  private static int gap(int one, int other) {
    int largest = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      largest = Math.max(largest, Math.abs((one >> shift & 255) - (other >> shift & 255)));
    }
    return largest;
  }

  private boolean isResized() {
    return before.getWidth() != after.getWidth() || before.getHeight() != after.getHeight();
  }

  public boolean isVisible() {
    return isResized() || !changed.isEmpty();
  }

  /** Whether any shade differs, even too faintly to be seen. */
  public boolean exists() {
    return faint || isResized();
  }

  /** Such as "0.4% of the pixels differ, at the top left". */
  public String describe() {
    if (isResized()) {
      return String.format(
          Locale.ROOT,
          "the size was %d by %d pixels and is now %d by %d",
          before.getWidth(),
          before.getHeight(),
          after.getWidth(),
          after.getHeight());
    }
    double percent = 100.0 * changed.cardinality() / before.getWidth() / before.getHeight();
    String across = third(bounds.x, bounds.width, before.getWidth(), "left", "right");
    String down = third(bounds.y, bounds.height, before.getHeight(), "top", "bottom");
    boolean small = 2 * bounds.width < before.getWidth() && 2 * bounds.height < before.getHeight();
    String side = (down + " " + across).strip();
    return (percent < 0.01 ? "under 0.01" : String.format(Locale.ROOT, "%.2f", percent))
        + "% of the pixels differ, "
        + (!side.isEmpty() ? "at the " + side : small ? "in the middle" : "across the figure");
  }

  private static String third(int start, int length, int whole, String low, String high) {
    return 2 * (start + length) <= whole ? low : 2 * start >= whole ? high : "";
  }

  /** The first picture, faded, with the changed pixels in red and a frame around them all. */
  public BufferedImage marked() {
    int width = before.getWidth();
    BufferedImage image = new BufferedImage(width, before.getHeight(), BufferedImage.TYPE_INT_RGB);
    int thickness = 1 + width / 600;
    Rectangle inner = new Rectangle(bounds);
    inner.grow(6 * thickness, 6 * thickness);
    Rectangle outer = new Rectangle(inner);
    outer.grow(thickness, thickness);
    int[] row = new int[width];
    for (int y = 0; y < before.getHeight(); y++) {
      before.getRaster().getDataElements(0, y, width, 1, row);
      for (int x = 0; x < width; x++) {
        boolean framed = !changed.isEmpty() && outer.contains(x, y) && !inner.contains(x, y);
        row[x] = framed || changed.get(y * width + x) ? RED : 0xc0_c0_c0 | row[x] >> 2 & 0x3f_3f_3f;
      }
      image.getRaster().setDataElements(0, y, width, 1, row);
    }
    return image;
  }
}
