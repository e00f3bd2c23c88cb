package dev.strand.scan;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Gets a vector filter compiled on a thread of its own, once there is work enough to pay for that.
 *
 * <p>Until the JIT's last tier has compiled it, vector code is some hundred times slower than
 * scalar code. The JVM does not say when that is, so this runs the filter on a made-up text until
 * it is seen to be fast. On a JVM where it never is, searches stay scalar.
 */
abstract class WarmUp implements Runnable {
  /** Uncompiled filters take over 5 ns a byte, and compiled ones under 0.4. */
  private static final long FAST_NANOS_PER_BYTE = 1;

  /** Rounds with no pause: enough to pass the JIT's thresholds. */
  private static final int EAGER_ROUNDS = 1000;

  private static final int MOST_ROUNDS = 3000;
  private static final long PAUSE_NANOS = 3_000_000;

  private final long bytesBeforeStart;
  private final AtomicLong bytesSearched = new AtomicLong();
  private final AtomicBoolean started = new AtomicBoolean();
  private final CountDownLatch ended = new CountDownLatch(1);
  private volatile @Nullable Vectors ready;

  WarmUp(long bytesBeforeStart) {
    this.bytesBeforeStart = bytesBeforeStart;
  }

  /** Returns the filter to be warmed, built for the given pattern. */
  abstract Filter filter(Vectors vectors, byte[] pattern);

  /** Returns the vector filters if this one is compiled, else null. */
  final @Nullable Vectors ready() {
    return ready;
  }

  /** Counts bytes that scalar code has searched. */
  final void searched(int bytes) {
    if (!started.get() && bytesSearched.addAndGet(bytes) >= bytesBeforeStart) {
      start();
    }
  }

  /** Warms the filter now, and waits until that has succeeded or failed. */
  final void await() {
    start();
    try {
      ended.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Returns the vector width, or why this filter does not use vectors. */
  final String status() {
    boolean gaveUp = ended.getCount() == 0 && ready == null && VectorSupport.vectors() != null;
    return gaveUp
        ? "no SIMD: this JVM did not compile the vector code to run fast"
        : VectorSupport.status();
  }

  private void start() {
    if (started.compareAndSet(false, true)) {
      Thread thread = new Thread(this, "strand-vector-warm-up");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public final void run() {
    try {
      Vectors vectors = VectorSupport.vectors();
      if (vectors != null && becomesFast(vectors)) {
        ready = vectors;
      }
    } catch (NoClassDefFoundError bundleGone) {
      // The bundle was uninstalled, or its framework closed, before this thread had its classes.
    } finally {
      ended.countDown();
    }
  }

  /** The drill takes every branch, as one first taken later would discard the compiled code. */
  private boolean becomesFast(Vectors vectors) {
    byte[] pattern = {1, 2, 3, 4, 5, 6, 7, 8};
    Filter filter = filter(vectors, pattern);
    byte[] text = drill(pattern, vectors.lanes());
    int limit = text.length - pattern.length;
    for (int round = 0; round < EAGER_ROUNDS + MOST_ROUNDS; round++) {
      Batch batch = new Batch();
      long start = System.nanoTime();
      for (int at = 0; at < limit; ) {
        at = batch.refill(filter, text, at, limit);
      }
      if (System.nanoTime() - start < text.length * FAST_NANOS_PER_BYTE) {
        return true;
      }
      filter.collect(text, limit, limit, batch);
      if (round >= EAGER_ROUNDS) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    return false;
  }

  /** Returns 128 blocks with a few matches, and many near misses that fail at every probe. */
  private static byte[] drill(byte[] pattern, int lanes) {
    byte[] text = new byte[128 * lanes + pattern.length];
    for (int k = 1; k < 64; k++) {
      int at = 2 * k * lanes;
      System.arraycopy(pattern, 0, text, at, pattern.length);
      if (k % 25 != 1) {
        text[at + k % pattern.length] = 0;
      }
    }
    return text;
  }
}
