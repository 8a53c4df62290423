package dev.reprise.survey;

import dev.reprise.files.Globs;
import dev.reprise.numerics.sample.Summaries;
import dev.reprise.stage.StageException;
import dev.reprise.table.sql.Database;
import dev.reprise.table.sql.NumberRows;
import dev.reprise.text.Node;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A stage's {@code replicate_weights}: where they are, and how they give a sampling variance.
 *
 * @param key the replicates table's column for each of the data's; empty if the data has the
 *     weights
 */
public record Replication(
    Node columns,
    Optional<Node> multiplicities,
    Map<String, Node> key,
    String method,
    boolean firstImplicateOnly) {
  private static final Pattern BEFORE_NUMBER = Pattern.compile("^.*\\D0*");

  static Replication parse(Node yaml, boolean separateTable) {
    yaml.allowOnly("columns", "multiplicities", "key", "method", "implicates");
    Map<String, Node> key = new TreeMap<>();
    if (separateTable) {
      Node written = yaml.get("key");
      if (written.isMapping()) {
        key.putAll(written.entries());
      } else {
        written.items().forEach(column -> key.put(column.text(), column));
      }
      if (key.isEmpty()) {
        throw written.error("name the columns that join the data to its replicate weights.");
      }
    } else if (yaml.find("key").isPresent()) {
      throw yaml.get("key")
          .keyPlace()
          .error(
              "'key' joins the input 'replicates', which this stage lacks. Add that input, or remove 'key'.");
    }
    return new Replication(
        yaml.get("columns"),
        yaml.find("multiplicities"),
        key,
        yaml.get("method").choice(List.of("bootstrap", "brr", "jackknife")),
        yaml.find("implicates")
            .map(node -> node.choice(List.of("all", "first")))
            .orElse("all")
            .equals("first"));
  }

  /**
   * Each replicate's deviation, scaled so that the squares sum to the sampling variance of {@code
   * estimate}. One in which the estimate is undefined counts as 0; with fewer than two others, all
   * are NaN.
   */
  public double[] deviations(double estimate, double[] replicates) {
    double[] defined = Arrays.stream(replicates).filter(r -> !Double.isNaN(r)).toArray();
    double count = defined.length;
    double centre = method.equals("bootstrap") ? Summaries.mean(defined) : estimate;
    double scale =
        Math.sqrt(
            method.equals("bootstrap")
                ? 1 / (count - 1)
                : method.equals("brr") ? 1 / count : (count - 1) / count);
    return Arrays.stream(replicates)
        .map(r -> count < 2 ? Double.NaN : Double.isNaN(r) ? 0 : scale * (r - centre))
        .toArray();
  }

  /**
   * One row for each row of the table, with a missing weight as 0. The full sample's {@code weight}
   * is no replicate, though a pattern such as {@code wgt*} matches it.
   */
  double[][] weights(Database database, Path parquet, Columns table, Node weight) {
    List<String> names =
        select(table, columns).stream()
            .filter(name -> !name.equalsIgnoreCase(weight.text()))
            .toList();
    if (names.size() < 2) {
      throw Columns.failure(
          columns.place(),
          "a variance needs at least two replicate weights, and this matches "
              + names.size()
              + " of the columns of "
              + table.source()
              + ". Give a pattern such as \"wt1b*\".");
    }
    List<String> factors =
        multiplicities
            .map(pattern -> paired(names, select(table, pattern), pattern))
            .orElse(List.of());
    List<String> all = Stream.concat(names.stream(), factors.stream()).toList();
    all.forEach(name -> table.numeric(name, columns.place()));
    return NumberRows.read(
        database, parquet, all, (row, read) -> multiplied(read, names, table.source(), row));
  }

  /** {@code read} holds a row's weights, and after them any multiplicities. */
  private static double[] multiplied(double[] read, List<String> names, String source, int row) {
    double[] weights = new double[names.size()];
    for (int s = 0; s < weights.length; s++) {
      // The SCF's codebook clips both at zero.
      double weight =
          read.length == weights.length
              ? read[s]
              : Math.max(0, read[s]) * Math.max(0, read[weights.length + s]);
      if (weight < 0 || Double.isInfinite(weight)) {
        throw new StageException(
            source
                + ", row "
                + (row + 1)
                + ": the replicate weight '"
                + names.get(s)
                + "' is "
                + weight
                + ". Weights must be finite and not negative; if that is a code, list it under 'missing' where the file is read.");
      }
      weights[s] = Double.isNaN(weight) ? 0 : weight;
    }
    return weights;
  }

  private static List<String> select(Columns table, Node patterns) {
    Set<String> names = new LinkedHashSet<>();
    for (Node pattern : patterns.items()) {
      if (!Globs.isPattern(pattern.text())) {
        table.any(pattern);
      }
      names.addAll(table.matching(pattern.text()));
    }
    return List.copyOf(names);
  }

  /** The multiplicity of each weight is the column that ends in the same number. */
  private static List<String> paired(List<String> weights, List<String> factors, Node pattern) {
    Map<String, String> byNumber = new HashMap<>();
    factors.forEach(factor -> byNumber.put(number(factor), factor));
    return weights.stream()
        .map(
            weight ->
                Optional.ofNullable(byNumber.get(number(weight)))
                    .orElseThrow(
                        () ->
                            Columns.failure(
                                pattern.place(),
                                "no column that this matches ends in the same number as '"
                                    + weight
                                    + "'. Remove 'multiplicities' if the weights are already multiplied.")))
        .toList();
  }

  private static String number(String name) {
    return BEFORE_NUMBER.matcher(name).replaceFirst("");
  }
}
