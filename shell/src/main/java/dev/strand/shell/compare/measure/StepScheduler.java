package dev.strand.shell.compare.measure;

import static java.util.concurrent.CompletableFuture.allOf;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.strand.shell.base.Failure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ObjDoubleConsumer;

/**
 * Runs untimed steps in several forks side by side, at most one on each core. Each fork takes its
 * steps in the order in which they were added.
 */
final class StepScheduler implements AutoCloseable {
  /** What a step that need not wait for another comes after. */
  static final Step START = new Step("", completedFuture(true));

  private final ExecutorService threads =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
  private final Map<Fork, Step> latest = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();

  record Step(String label, CompletableFuture<?> end) {}

  /** Adds a step that starts once {@code after} has ended. */
  Step add(String label, Fork fork, Step after, Runnable work) {
    CompletableFuture<?> turn = allOf(after.end(), latest.getOrDefault(fork, START).end());
    Step step = new Step(label, turn.thenRunAsync(work, threads));
    latest.put(fork, step);
    steps.add(step);
    return step;
  }

  /** Waits for every step, and reports the one that it waits for and the share that has ended. */
  void finish(ObjDoubleConsumer<String> progress) {
    try {
      for (Step step : steps) {
        double ended = (double) steps.stream().filter(each -> each.end().isDone()).count();
        progress.accept(step.label(), ended / steps.size());
        step.end().get();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw Failure.cancelled();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof Failure failure ? failure : new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    threads.shutdownNow();
  }
}
