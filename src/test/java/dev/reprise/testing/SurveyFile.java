package dev.reprise.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Invented records under a publisher's variable names, written in the publisher's formats. */
public final class SurveyFile {
  private final SortedSet<String> names = new TreeSet<>();
  private final List<Map<String, Object>> records = new ArrayList<>();

  /** The variables, separated by spaces, that the file has even if no record gives them. */
  public SurveyFile(String variables) {
    Stream.of(variables.split("\\s+")).filter(name -> !name.isEmpty()).forEach(names::add);
  }

  /** Adds one record made of all the parts, of which later ones win. */
  @SafeVarargs
  public final SurveyFile add(Map<String, ?>... parts) {
    Map<String, Object> values = new HashMap<>();
    for (Map<String, ?> part : parts) {
      values.putAll(part);
    }
    names.addAll(values.keySet());
    records.add(values);
    return this;
  }

  /** Reads {@code "AGE=40 SA0100=DE"}; values stay as they are written. */
  public static Map<String, String> values(String text) {
    return Stream.of(text.strip().split("\\s+"))
        .map(entry -> entry.split("=", 2))
        .collect(Collectors.toMap(e -> e[0], e -> e[1]));
  }

  public byte[] csv() {
    StringBuilder out = new StringBuilder(String.join(",", names)).append("\r\n");
    records.forEach(
        values ->
            out.append(
                    names.stream().map(name -> text(values, name)).collect(Collectors.joining(",")))
                .append("\r\n"));
    return bytes(out);
  }

  /** The PSID's text file and its Stata layout, as {@code stem.txt} and {@code stem.do}. */
  public Map<String, byte[]> fixedWidth(String stem) {
    StringBuilder ranges = new StringBuilder();
    StringBuilder labels = new StringBuilder();
    List<StringBuilder> lines = Stream.generate(StringBuilder::new).limit(records.size()).toList();
    int end = 0;
    int count = 0;
    for (String name : names) {
      int width =
          Math.max(
              1, records.stream().mapToInt(values -> text(values, name).length()).max().orElse(1));
      ranges
          .append("      ")
          .append(width > 6 ? "long " : "")
          .append(name)
          .append("  ")
          .append(end + 1)
          .append(" - ")
          .append(end + width)
          .append(++count % 3 == 0 ? "\n" : "");
      labels.append("label variable ").append(name).append("  \"INVENTED\" ;\n");
      end += width;
      for (int row = 0; row < records.size(); row++) {
        String text = text(records.get(row), name);
        lines.get(row).append(" ".repeat(width - text.length())).append(text);
      }
    }
    String layout =
        "#delimit ;\n*  PSID DATA CENTER *****\n   N_OF_VARIABLES   : "
            + names.size()
            + "\n   N_OF_OBSERVATIONS: "
            + records.size()
            + "\n   MAX_REC_LENGTH   : "
            + end
            + "\n*****\n;\n\ninfix\n"
            + ranges
            + "\nusing [path]\\"
            + stem
            + ".txt, clear\n;\n"
            + labels;
    return Map.of(
        stem + ".txt", bytes(String.join("\r\n", lines) + "\r\n"), stem + ".do", bytes(layout));
  }

  /** Stata's format 114. A variable is a double unless one of its values has a letter. */
  public byte[] stata() {
    int textWidth = 8;
    int k = names.size();
    Set<String> texts =
        names.stream()
            .filter(
                name ->
                    records.stream().anyMatch(values -> text(values, name).matches(".*[A-Za-z].*")))
            .collect(Collectors.toSet());
    ByteBuffer out =
        ByteBuffer.allocate(109 + 199 * k + 2 + 5 + 8 * k * records.size())
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put(new byte[] {114, 2, 1, 0})
        .putShort((short) k)
        .putInt(records.size())
        .put(new byte[81 + 18]);
    names.forEach(name -> out.put((byte) (texts.contains(name) ? textWidth : 255)));
    names.forEach(name -> out.put(Arrays.copyOf(bytes(name), 33)));
    out.put(new byte[2 * (k + 1)]);
    names.forEach(
        name -> out.put(Arrays.copyOf(bytes(texts.contains(name) ? "%8s" : "%10.0g"), 49)));
    out.put(new byte[(33 + 81) * k + 5]);
    for (Map<String, Object> values : records) {
      for (String name : names) {
        String text = text(values, name);
        if (texts.contains(name)) {
          out.put(Arrays.copyOf(bytes(text), textWidth));
        } else {
          out.putDouble(text.isEmpty() ? 0x1p1023 : Double.parseDouble(text));
        }
      }
    }
    return out.array();
  }

  /** Writes each file into {@code folder}. */
  public static void write(Path folder, Map<String, byte[]> files) {
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.write(folder.resolve(file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static byte[] zip(Map<String, byte[]> members) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> member : new TreeMap<>(members).entrySet()) {
        zip.putNextEntry(new ZipEntry(member.getKey()));
        zip.write(member.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static String text(Map<String, Object> values, String name) {
    Object value = values.getOrDefault(name, "");
    return value instanceof Double number
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString();
  }

  private static byte[] bytes(CharSequence text) {
    return text.toString().getBytes(StandardCharsets.US_ASCII);
  }
}
