package dev.reprise.pipeline;

import dev.reprise.text.Node;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * What one job of a stage asks of a cluster, or of this computer.
 *
 * @param memory such as 4G
 * @param time in Slurm's notation
 */
public record Resources(
    int cpus, Optional<String> memory, Optional<String> time, Optional<String> partition) {
  /** The keys under {@code resources}. */
  public static final List<String> KEYS = List.of("cpus", "memory", "time", "partition");

  public static final Resources DEFAULT =
      new Resources(1, Optional.empty(), Optional.empty(), Optional.empty());

  static Resources read(Node yaml) {
    yaml.allowOnly(KEYS);
    int cpus = yaml.find("cpus").map(Node::integer).orElse(1);
    if (cpus < 1) {
      throw yaml.get("cpus").error("a job needs at least 1 cpu.");
    }
    return new Resources(
        cpus,
        yaml.find("memory")
            .map(node -> checked(node, "[0-9]+ ?[KMGT]B?", "500M or 4G").replaceAll("[ B]", "")),
        yaml.find("time")
            .map(
                node ->
                    inSlurmNotation(
                        checked(
                            node,
                            "[0-9]+[smhd]|([0-9]+-)?[0-9]+:[0-9]+:[0-9]+",
                            "30m, 2h, 1d or 01:30:00"))),
        yaml.find("partition").map(node -> checked(node, "[\\w.,-]+", "a partition's name")));
  }

  /** The memory in bytes. To Slurm, 0 means all that a node has. */
  public OptionalLong bytes() {
    if (memory.isEmpty()) {
      return OptionalLong.empty();
    }
    String text = memory.get();
    double amount = Double.parseDouble(text.substring(0, text.length() - 1));
    double unit = Math.pow(1024, 1 + "KMGT".indexOf(text.charAt(text.length() - 1)));
    return OptionalLong.of(amount == 0 ? Long.MAX_VALUE : (long) (amount * unit));
  }

  /** With at least as many cpus as a task has threads. */
  public Resources withThreads(int threads) {
    return new Resources(Math.max(cpus, threads), memory, time, partition);
  }

  private static String checked(Node node, String pattern, String example) {
    if (!node.text().matches(pattern)) {
      throw node.error(
          "'" + node.text() + "' is not understood here. Write one such as " + example + ".");
    }
    return node.text();
  }

  private static String inSlurmNotation(String time) {
    String amount = time.substring(0, time.length() - 1);
    return switch (time.charAt(time.length() - 1)) {
      case 's' -> "0:" + amount;
      case 'm' -> amount;
      case 'h' -> amount + ":00:00";
      case 'd' -> amount + "-0";
      default -> time;
    };
  }
}
