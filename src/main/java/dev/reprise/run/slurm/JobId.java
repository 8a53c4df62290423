package dev.reprise.run.slurm;

import java.util.List;

/**
 * A job array's number, which means something only on its own cluster.
 *
 * @param cluster empty for the default one
 */
record JobId(String number, String cluster) {
  /** From what {@code sbatch --parsable} prints: {@code number} or {@code number;cluster}. */
  static JobId parse(String text) {
    String[] parts = text.strip().split(";", 2);
    return new JobId(parts[0], parts.length > 1 ? parts[1] : "");
  }

  String parsable() {
    return cluster.isEmpty() ? number : number + ";" + cluster;
  }

  /** What sends squeue or scancel to its cluster. */
  List<String> options() {
    return cluster.isEmpty() ? List.of() : List.of("--clusters=" + cluster);
  }

  @Override
  public String toString() {
    return number;
  }
}
