package dev.strand.conformance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;

/** Runs parts of a check on other threads, and brings what they throw back to the caller. */
final class CheckThreads {
  private static final int RACERS = 3;
  private static final int PAUSES = 8;

  /** How long a paused call waits for a running rival, which may be spinning on a lock. */
  private static final int PAUSE_MILLIS = 500;

  /** Work that may throw what a codec throws. */
  @FunctionalInterface
  interface Task {
    void run() throws IOException;
  }

  /** Work that calls {@code pause} from inside the algorithm, by way of a sink or a stream. */
  @FunctionalInterface
  interface PausingTask {
    void run(Runnable pause) throws IOException;
  }

  private CheckThreads() {}

  /** Runs two tasks against each other, on several threads, many times over. */
  static void race(int rounds, Task one, Task other) throws IOException {
    Phaser gate = new Phaser(RACERS);
    List<FutureTask<Boolean>> racers = new ArrayList<>();
    for (int i = 0; i < RACERS; i++) {
      int offset = i;
      racers.add(
          start(
              () -> {
                gate.arriveAndAwaitAdvance();
                for (int round = 0; round < rounds; round++) {
                  ((round + offset) % 2 == 0 ? one : other).run();
                }
                return true;
              }));
    }
    // No racer may still be running when the next case starts.
    racers.forEach(racer -> finishes(racer, Long.MAX_VALUE));
    for (FutureTask<Boolean> racer : racers) {
      result(racer);
    }
  }

  /**
   * Runs all of {@code rival} on another thread at each of the first pauses of {@code paused}.
   * State kept in fields shows at once this way, however the threads happen to be scheduled.
   */
  static void interleave(PausingTask paused, Task rival) throws IOException {
    List<FutureTask<Boolean>> started = new ArrayList<>();
    paused.run(
        () -> {
          if (started.size() < PAUSES && started.stream().allMatch(FutureTask::isDone)) {
            FutureTask<Boolean> task =
                new FutureTask<>(
                    () -> {
                      rival.run();
                      return true;
                    });
            started.add(task);
            Thread thread = launch(task);
            // A rival that waits for a lock, which the paused call may rightly hold, is left
            // waiting.
            int waited = 0;
            while (!finishes(task, 1)
                && thread.getState() == Thread.State.RUNNABLE
                && waited < PAUSE_MILLIS) {
              waited++;
            }
          }
        });
    for (FutureTask<Boolean> task : started) {
      result(task);
    }
  }

  /** Runs a contract, and throws an AssertionError if it stays on one case for too long. */
  static Verdict watch(String subject, long millis, Function<Consumer<Case>, Verdict> contract) {
    AtomicReference<Case> current = new AtomicReference<>();
    FutureTask<Verdict> task = start(() -> contract.apply(current::set));
    for (Case seen = null; !finishes(task, millis); seen = current.get()) {
      if (seen != null && seen.equals(current.get())) {
        task.cancel(true);
        throw new AssertionError(subject + " does not finish the case " + seen.toJson());
      }
    }
    try {
      return result(task);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static <T> FutureTask<T> start(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    launch(task);
    return task;
  }

  private static Thread launch(Runnable task) {
    Thread thread = new Thread(task, "strand-conformance");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  private static boolean finishes(FutureTask<?> task, long millis) {
    try {
      task.get(millis, TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException e) {
      return task.isDone();
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  private static <T> T result(FutureTask<T> task) throws IOException {
    try {
      return task.get();
    } catch (InterruptedException e) {
      throw interrupted();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException unchecked) {
        throw unchecked;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof IOException failure ? failure : new IOException(e);
    }
  }

  private static CancellationException interrupted() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }
}
