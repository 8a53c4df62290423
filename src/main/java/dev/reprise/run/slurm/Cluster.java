package dev.reprise.run.slurm;

import dev.reprise.run.exec.Programs;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Slurm's commands and the passing of time, for which a test can stand in. */
interface Cluster {
  Programs.Answer call(List<String> command) throws InterruptedException;

  Optional<String> variable(String name);

  /** Since some fixed moment. */
  long millis();

  void sleep(long millis) throws InterruptedException;

  /** The real one. */
  final class OnPath implements Cluster {
    /** Well above Slurm's own MessageTimeout, which sites raise to a minute or so. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** A user's defaults that would hide jobs from us, prompt, block, or split a task's log. */
    private static final String UNWANTED = "SQUEUE_.*|SCANCEL_.*|SBATCH_(WAIT|ERROR)";

    @Override
    public Programs.Answer call(List<String> command) throws InterruptedException {
      ProcessBuilder builder = new ProcessBuilder(command);
      builder.environment().keySet().removeIf(name -> name.matches(UNWANTED));
      return Programs.call(builder, PATIENCE);
    }

    @Override
    public Optional<String> variable(String name) {
      return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }

    @Override
    public long millis() {
      return System.nanoTime() / 1_000_000;
    }

    @Override
    public void sleep(long millis) throws InterruptedException {
      Thread.sleep(millis);
    }
  }
}
