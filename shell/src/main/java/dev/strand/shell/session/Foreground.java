package dev.strand.shell.session;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the work that the user is waiting for on a thread of its own, so that Ctrl-C brings the
 * prompt back even if that work never looks at its interrupt flag.
 */
public final class Foreground {
  /** How long cancelled work has to end by itself. */
  private static final Duration GRACE = Duration.ofMillis(1500);

  private static final int POLL_MILLIS = 25;

  private final ThreadGroup group = new ThreadGroup("foreground");
  private final Feedback feedback;
  private volatile @Nullable Job<?> current;
  private volatile boolean cancelled;
  private volatile boolean shuttingDown;

  /** Unwinds cancelled code. It is an error so that {@code catch (Exception e)} lets it pass. */
  private static final class Stop extends Error {}

  private static final class Job<T> extends Thread {
    final Supplier<T> work;
    volatile boolean cancelled;
    volatile boolean abandoned;
    @Nullable T value;
    @Nullable Throwable thrown;

    Job(ThreadGroup group, Supplier<T> work) {
      super(group, "command");
      this.work = work;
      setDaemon(true);
    }

    @Override
    public void run() {
      try {
        value = work.get();
      } catch (RuntimeException | Error e) {
        thrown = e;
      }
    }
  }

  Foreground(Feedback feedback) {
    this.feedback = feedback;
  }

  /** Returns what the work returns, or throws what it throws. Nested calls share one thread. */
  public <T> T run(Supplier<T> work) {
    if (Thread.currentThread() instanceof Job) {
      return work.get();
    }
    List<Thread> earlier = threads();
    Job<T> job = new Job<>(group, work);
    current = job;
    if (cancelled || shuttingDown) {
      throw Failure.cancelled();
    }
    job.start();
    while (job.isAlive() && !cancelled) {
      await(job);
    }
    if (cancelled) {
      end(job, earlier);
    }
    current = null;
    if (shuttingDown || (cancelled && (job.abandoned || job.value == null))) {
      throw Failure.cancelled();
    } else if (job.thrown instanceof RuntimeException e) {
      throw e;
    } else if (job.thrown instanceof Error e) {
      throw e;
    }
    return requireNonNull(job.value);
  }

  /** Cancels the running work, and all that follows until {@link #resume}. */
  public void cancel() {
    cancelled = true;
  }

  public void resume() {
    cancelled = false;
  }

  /** Cancels, and gives the work time to remove its half-written files before the JVM halts. */
  public void shutDown() {
    feedback.shuttingDown();
    shuttingDown = true;
    Job<?> job = current;
    if (job != null) {
      job.abandoned = true;
      job.cancelled = true;
      job.interrupt();
      for (long end = deadline(); job.isAlive() && !exits(job) && System.nanoTime() < end; ) {
        await(job);
      }
    }
  }

  /** Ends the calling thread's work if it was cancelled. Snippets call this in every loop. */
  public static void checkpoint() {
    if (Thread.currentThread() instanceof Job<?> job && job.cancelled) {
      throw new Stop();
    }
  }

  /** Ends the calling thread's work if nobody waits for it, so that it writes over no prompt. */
  public static void checkWanted() {
    if (Thread.currentThread() instanceof Job<?> job && job.abandoned) {
      throw new Stop();
    }
  }

  private void end(Job<?> job, List<Thread> earlier) {
    job.cancelled = true;
    job.interrupt();
    for (long end = deadline(); System.nanoTime() < end && !busy(job, earlier).isEmpty(); ) {
      await(busy(job, earlier).stream().findFirst().orElse(job));
    }
    job.abandoned = job.isAlive();
    boolean stopped = true;
    for (Thread thread : busy(job, earlier)) {
      stopped &= stop(thread);
    }
    if (!stopped) {
      feedback.warn(
          "this JVM cannot stop code that ignores Ctrl-C; it runs on in the background until it"
              + " ends or Strand does");
    }
  }

  /** Returns the job while it lives, and the threads that it started while they compute. */
  private List<Thread> busy(Job<?> job, List<Thread> earlier) {
    return threads().stream()
        .filter(thread -> thread.equals(job) || (!earlier.contains(thread) && computes(thread)))
        .toList();
  }

  /** A snippet that has called {@code System.exit} waits for the very hook that waits for it. */
  private static boolean exits(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
  }

  /** A thread that waits for input is runnable too, but in a native method. */
  private static boolean computes(Thread thread) {
    StackTraceElement[] stack = thread.getStackTrace();
    return thread.getState() == Thread.State.RUNNABLE
        && stack.length > 0
        && !stack[0].isNativeMethod();
  }

  /** Java 20 took {@code Thread.stop} away, and later versions have no such method at all. */
  private static boolean stop(Thread thread) {
    try {
      Thread.class.getMethod("stop").invoke(thread);
      return true;
    } catch (ReflectiveOperationException unsupported) {
      return false;
    }
  }

  private List<Thread> threads() {
    Thread[] threads = new Thread[group.activeCount() * 2 + 1];
    return Arrays.asList(threads).subList(0, group.enumerate(threads));
  }

  private static long deadline() {
    return System.nanoTime() + GRACE.toNanos();
  }

  private void await(Thread thread) {
    try {
      thread.join(POLL_MILLIS);
    } catch (InterruptedException e) {
      cancel();
    }
  }
}
