package dev.strand.shell.find;

import dev.strand.shell.base.Failure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs jobs on all cores, and hands their results over in order, on the thread that gave them. */
final class OrderedExecutor<T> implements AutoCloseable {
  private static final int PATIENCE_MILLIS = 100;

  private final int threads;
  private final Predicate<T> consumer;
  private final Runnable whileWaiting;
  private final Deque<Future<T>> pending = new ArrayDeque<>();
  private @Nullable ExecutorService pool;
  private boolean open = true;

  /**
   * Makes a pipeline, which starts no thread until it has to.
   *
   * @param bytesPerJob the memory that a job and its result may hold
   * @param consumer returns false to have no more results
   */
  OrderedExecutor(long bytesPerJob, Predicate<T> consumer, Runnable whileWaiting) {
    Runtime runtime = Runtime.getRuntime();
    long affordable = runtime.maxMemory() / 8 / bytesPerJob;
    threads = (int) Math.max(1, Math.min(runtime.availableProcessors(), affordable));
    this.consumer = consumer;
    this.whileWaiting = whileWaiting;
  }

  /**
   * Adds a job, and returns false once the consumer has had enough.
   *
   * @param here true to run it on this thread, as passing it on would gain nothing
   */
  boolean add(Callable<T> job, boolean here) {
    FutureTask<T> task = new FutureTask<>(job);
    pending.add(task);
    if (here) {
      task.run();
    } else {
      pool = pool != null ? pool : Executors.newFixedThreadPool(threads, OrderedExecutor::daemon);
      pool.execute(task);
    }
    while (open
        && !pending.isEmpty()
        && (pending.size() > 2 * threads + 1 || pending.element().isDone())) {
      open = consumer.test(await(pending.remove()));
    }
    return open;
  }

  /** Hands over every result, and returns false if the consumer has had enough. */
  boolean drain() {
    while (open && !pending.isEmpty()) {
      open = consumer.test(await(pending.remove()));
    }
    return open;
  }

  private T await(Future<T> future) {
    while (true) {
      Failure.throwIfCancelled();
      try {
        return future.get(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        whileWaiting.run();
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
      }
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "search");
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }
}
