package dev.reprise.run.exec;

import dev.reprise.stage.Workers;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The {@code -j} threads of a run, shared by stages and by the loops inside them. */
public final class Pool implements AutoCloseable {
  /** A stage's own loop gets a thread only when no stage is waiting for one. */
  private static final double HELPING = -1;

  private final int threads;
  private final ThreadPoolExecutor executor;
  private final AtomicLong submitted = new AtomicLong();

  private record Ranked(double priority, long order, Runnable work)
      implements Runnable, Comparable<Ranked> {
    @Override
    public void run() {
      work.run();
    }

    @Override
    public int compareTo(Ranked other) {
      int byPriority = Double.compare(other.priority, priority);
      return byPriority != 0 ? byPriority : Long.compare(order, other.order);
    }
  }

  public Pool(int threads) {
    this.threads = threads;
    this.executor =
        new ThreadPoolExecutor(
            threads,
            threads,
            0,
            TimeUnit.SECONDS,
            new PriorityBlockingQueue<>(),
            work -> {
              Thread thread = new Thread(work, "reprise-worker");
              thread.setDaemon(true);
              return thread;
            },
            new ThreadPoolExecutor.DiscardPolicy());
  }

  /** Higher priorities start first. */
  public void submit(double priority, Runnable work) {
    executor.execute(new Ranked(priority, submitted.incrementAndGet(), work));
  }

  public Workers workers(Consumer<String> progress) {
    return new Workers() {
      @Override
      public <T> List<T> parallel(int count, IntFunction<T> work) {
        Loop<T> loop = new Loop<>(count, work);
        for (int helper = 1; helper < Math.min(threads, count); helper++) {
          submit(HELPING, loop);
        }
        loop.run();
        return loop.await();
      }

      @Override
      public void progress(String message) {
        progress.accept(message);
      }
    };
  }

  @Override
  public void close() {
    executor.shutdownNow();
  }

  /** The caller works too, and waits only for items that have started, so it cannot deadlock. */
  private static final class Loop<T> implements Runnable {
    private final IntFunction<T> work;
    private final AtomicReferenceArray<T> results;
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch remaining;
    private final Map<Integer, Throwable> failures = new ConcurrentSkipListMap<>();

    Loop(int count, IntFunction<T> work) {
      this.work = work;
      this.results = new AtomicReferenceArray<>(count);
      this.remaining = new CountDownLatch(count);
    }

    @Override
    public void run() {
      for (int index = next.getAndIncrement();
          index < results.length();
          index = next.getAndIncrement()) {
        try {
          int item = index;
          if (failures.keySet().stream().noneMatch(failed -> failed < item)) {
            results.set(index, work.apply(index));
          }
        } catch (RuntimeException | Error e) {
          failures.put(index, e);
        } finally {
          remaining.countDown();
        }
      }
    }

    List<T> await() {
      try {
        remaining.await();
      } catch (InterruptedException e) {
        throw new CancellationException();
      }
      for (Throwable first : failures.values()) {
        if (first instanceof Error error) {
          throw error;
        }
        throw (RuntimeException) first;
      }
      return IntStream.range(0, results.length()).mapToObj(results::get).toList();
    }
  }
}
