package dev.reprise.compare;

import dev.reprise.claims.JudgedClaim;
import dev.reprise.claims.Printed;
import dev.reprise.claims.Verdict;
import dev.reprise.files.TextFiles;
import dev.reprise.stage.kind.Context;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** The accepted verdicts and values of a study, and drift from them. */
final class Snapshot {
  static final String FILE = "snapshot.csv";

  private static final List<String> HEADER = List.of("id", "printed", "ours", "verdict", "basis");
  private static final Pattern VALUE = Pattern.compile("(-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?)?");

  /**
   * Of the last printed digit: far above rounding across machines, far below what a reader sees.
   */
  private static final double DRIFT = 0.01;

  private static final int FURTHER_DIGITS = 3;

  private record Entry(String id, String printed, String ours, String verdict, String basis) {
    boolean needsData() {
      return verdict.equals(Verdict.NEEDS_DATA.toString());
    }
  }

  private final Optional<Map<String, Entry>> accepted;

  private Snapshot(Optional<Map<String, Entry>> accepted) {
    this.accepted = accepted;
  }

  /** A damaged file is an objection and no failure, so that accepting again can replace it. */
  static Snapshot read(Path file, String name, Context context) {
    if (!Files.exists(file)) {
      return new Snapshot(Optional.empty());
    }
    Map<String, Entry> entries = new LinkedHashMap<>();
    try (CSVParser parser = CSVParser.parse(TextFiles.read(file, name), CSVFormat.DEFAULT)) {
      for (CSVRecord row : parser) {
        if (row.getRecordNumber() == 1 && row.toList().equals(HEADER)) {
          continue;
        }
        if (row.size() != HEADER.size() || !VALUE.matcher(row.get(2)).matches()) {
          throw new IOException("not a row of a snapshot");
        }
        entries.put(
            row.get(0), new Entry(row.get(0), row.get(1), row.get(2), row.get(3), row.get(4)));
      }
      return new Snapshot(Optional.of(entries));
    } catch (IOException | UncheckedIOException e) {
      context.object(
          name
              + " is damaged after its first "
              + entries.size()
              + " claims. Restore it, or run 'reprise accept'.");
      return new Snapshot(Optional.empty());
    }
  }

  /** One phrase for each claim that has drifted. */
  List<String> drift(List<JudgedClaim> claims) {
    if (accepted.isEmpty()) {
      return List.of();
    }
    Map<String, Entry> left = new LinkedHashMap<>(accepted.get());
    List<String> changes = new ArrayList<>();
    for (JudgedClaim claim : claims) {
      Entry now = entry(claim);
      Entry was = left.remove(now.id());
      if (was == null) {
        changes.add(now.id() + " (new)");
      } else if (!was.printed().equals(now.printed())) {
        changes.add(now.id() + " (printed " + was.printed() + ", now " + now.printed() + ")");
      } else if (!was.needsData() && !now.needsData() && differ(was, now, claim)) {
        changes.add(now.id() + " (" + describe(was) + ", now " + describe(now) + ")");
      }
    }
    left.keySet().forEach(id -> changes.add(id + " (gone)"));
    return changes;
  }

  private static boolean differ(Entry was, Entry now, JudgedClaim claim) {
    if (!was.verdict().equals(now.verdict()) || !was.basis().equals(now.basis())) {
      return true;
    }
    if (was.ours().isEmpty() || claim.ours().isEmpty()) {
      // An input or an illegible cell keeps its verdict, and loses only its value, without data.
      return false;
    }
    double ours = claim.ours().get().value();
    double allowed =
        DRIFT
            * Printed.parse(claim.printed())
                .map(Printed::unit)
                .orElse(0.01 * Math.max(1, Math.abs(ours)));
    return Math.abs(ours - Double.parseDouble(was.ours()))
        > Math.max(allowed, 1e-9 * Math.abs(ours));
  }

  /** Claims that lack data here keep what was accepted where the data was present. */
  void write(List<JudgedClaim> claims, Path file) throws IOException {
    try (CSVPrinter out =
        new CSVPrinter(
            Files.newBufferedWriter(file),
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get())) {
      out.printRecord(HEADER);
      for (JudgedClaim claim : claims) {
        Entry now = entry(claim);
        Entry was = accepted.orElse(Map.of()).getOrDefault(now.id(), now);
        Entry kept = now.needsData() && was.printed().equals(now.printed()) ? was : now;
        out.printRecord(kept.id(), kept.printed(), kept.ours(), kept.verdict(), kept.basis());
      }
    }
  }

  private static Entry entry(JudgedClaim claim) {

    int decimals =
        Printed.parse(claim.printed()).map(printed -> printed.number().scale()).orElse(2)
            + FURTHER_DIGITS;
    String ours =
        claim.ours().isEmpty()
            ? ""
            : BigDecimal.valueOf(claim.ours().get().value())
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    return new Entry(
        claim.id(), claim.printed(), ours, claim.verdict().toString(), claim.basis().toString());
  }

  private static String describe(Entry entry) {
    return JudgedClaim.sentences(entry.ours(), entry.verdict(), entry.basis());
  }
}
