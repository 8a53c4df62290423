package dev.reprise.run.exec;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.function.LongSupplier;

/**
 * Shares out cpus and memory among local jobs, as Slurm does a node's. Jobs start in the order in
 * which they ask.
 */
public final class Machine {
  private static final long SMALLEST_SHARE = 2L << 30;

  private final int cpus;
  private final int cores;
  private final LongSupplier memory;
  private final Queue<Object> waiting = new ArrayDeque<>();
  private int cpusTaken;
  private long memoryTaken;

  Machine(int cpus, int cores, LongSupplier memory) {
    this.cpus = cpus;
    this.cores = cores;
    this.memory = memory;
  }

  /** This computer, or its container, of which a run may use so many cpus. */
  public static Machine withCpus(int cpus) {
    return new Machine(cpus, Runtime.getRuntime().availableProcessors(), () -> Physical.BYTES);
  }

  private static final class Physical {
    static final long BYTES =
        ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getTotalMemorySize();
  }

  /**
   * Waits until so much is free. A request beyond the machine gets all of it, and so runs alone.
   */
  synchronized Allocation allocate(int wantedCpus, OptionalLong wantedBytes)
      throws InterruptedException {
    boolean beyond =
        wantedCpus > cpus
            || (wantedBytes.isPresent() && wantedBytes.getAsLong() > memory.getAsLong());
    Allocation allocation =
        new Allocation(
            wantedCpus,
            beyond ? cpus : wantedCpus,
            wantedBytes.isPresent() ? Math.min(wantedBytes.getAsLong(), memory.getAsLong()) : 0);
    waiting.add(allocation);
    try {
      while (waiting.peek() != allocation
          || cpusTaken + allocation.held > cpus
          || !isFree(allocation.bytes)) {
        wait();
      }
    } finally {
      waiting.remove(allocation);
      notifyAll();
    }
    cpusTaken += allocation.held;
    memoryTaken += allocation.bytes;
    return allocation;
  }

  private boolean isFree(long bytes) {
    return bytes == 0 || memoryTaken + bytes <= memory.getAsLong();
  }

  /** What one job holds until it is closed. */
  final class Allocation implements AutoCloseable {
    private final int wantedCpus;
    private final int held;
    private long bytes;

    private Allocation(int wantedCpus, int held, long bytes) {
      this.wantedCpus = wantedCpus;
      this.held = held;
      this.bytes = bytes;
    }

    int threads() {
      return Math.min(wantedCpus, cpus);
    }

    /**
     * The memory that the job asked for. One that asked for none now waits for a share. That does
     * not depend on -j, since a query that spills may order its rows otherwise.
     */
    long memory() throws InterruptedException {
      synchronized (Machine.this) {
        if (bytes == 0) {
          long all = memory.getAsLong();
          long share =
              Math.min(all, wantedCpus * Math.max(all / cores, Math.min(all / 2, SMALLEST_SHARE)));
          while (!isFree(share)) {
            Machine.this.wait();
          }
          bytes = share;
          memoryTaken += share;
        }
        return bytes;
      }
    }

    @Override
    public void close() {
      synchronized (Machine.this) {
        cpusTaken -= held;
        memoryTaken -= bytes;
        Machine.this.notifyAll();
      }
    }
  }
}
