package dev.strand.shell.bytes;

import dev.strand.shell.base.Failure;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs numbered tasks on all cores, the calling thread's among them. */
public final class ParallelTasks {
  private final int count;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private ParallelTasks(int count) {
    this.count = count;
  }

  /**
   * Runs the tasks from 0 up to {@code count}. Once one fails no other starts, and its exception is
   * thrown when the rest have ended.
   *
   * @param workers makes each thread's worker, which may keep buffers from task to task
   */
  public static void run(int count, int threads, Supplier<IntConsumer> workers) {
    ParallelTasks tasks = new ParallelTasks(count);
    List<Thread> helpers = new ArrayList<>();
    for (int i = 1; i < Math.min(count, threads); i++) {
      Thread helper = new Thread(() -> tasks.work(workers), "sort");
      helper.setDaemon(true);
      helper.start();
      helpers.add(helper);
    }
    tasks.work(workers);
    try {
      for (Thread helper : helpers) {
        helper.join();
      }
    } catch (InterruptedException e) {
      helpers.forEach(Thread::interrupt);
      Thread.currentThread().interrupt();
    }
    Failure.throwIfCancelled();
    Throwable thrown = tasks.failure.get();
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown != null) {
      throw thrown instanceof RuntimeException known ? known : new IllegalStateException(thrown);
    }
  }

  private void work(Supplier<IntConsumer> workers) {
    try {
      IntConsumer worker = workers.get();
      for (int task; failure.get() == null && (task = next.getAndIncrement()) < count; ) {
        Failure.throwIfCancelled();
        worker.accept(task);
      }
    } catch (Throwable e) {
      failure.compareAndSet(null, e);
    }
  }
}
