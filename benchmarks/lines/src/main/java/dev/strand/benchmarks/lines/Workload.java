package dev.strand.benchmarks.lines;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One question about each of the lines, which Strand and a peer both answer. */
record Workload(String name, String[] lines, Pass strand, Pass peer) {
  private static final int ROUNDS = 7;

  /** Rounds that are run and discarded, to let the JIT finish. */
  private static final int WARM_UP_ROUNDS = 10;

  /**
   * The times are medians over the rounds, in nanoseconds a line. The ratio is the median of the
   * rounds' ratios, the peer's time over Strand's. With no misses, their bytes are NaN.
   */
  record Measurement(
      int misses, double strandNanos, double peerNanos, double ratio, double bytesPerMiss) {}

  /** Checks the answers, and then lets the two take turns of the given length. */
  Measurement measure(Duration turn) {
    String[] misses = checkedMisses();
    long answer = peer.over(lines);
    for (int round = 0; round < WARM_UP_ROUNDS; round++) {
      nanosPerLine(strand, answer, turn);
      nanosPerLine(peer, answer, turn);
    }
    double[] ours = new double[ROUNDS];
    double[] theirs = new double[ROUNDS];
    double[] ratios = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
      ours[round] = nanosPerLine(strand, answer, turn);
      theirs[round] = nanosPerLine(peer, answer, turn);
      ratios[round] = theirs[round] / ours[round];
    }
    return new Measurement(
        misses.length, median(ours), median(theirs), median(ratios), bytesPerMiss(misses));
  }

  /** Returns the lines with no match, or throws if the two disagree on any line. */
  private String[] checkedMisses() {
    List<String> misses = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      String[] line = {lines[i]};
      long ours = strand.over(line);
      long theirs = peer.over(line);
      if (ours != theirs) {
        throw new IllegalStateException(
            "%s: on line %d Strand answers %d and the peer %d"
                .formatted(name, i + 1, ours, theirs));
      }
      if (ours == 0) {
        misses.add(lines[i]);
      }
    }
    return misses.toArray(String[]::new);
  }

  private double nanosPerLine(Pass pass, long answer, Duration turn) {
    long start = System.nanoTime();
    long passes = 0;
    long elapsed;
    do {
      expect(answer, pass.over(lines));
      passes++;
      elapsed = System.nanoTime() - start;
    } while (elapsed < turn.toNanos());
    return (double) elapsed / passes / lines.length;
  }

  private double bytesPerMiss(String[] misses) {
    ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
    long before = threads.getCurrentThreadAllocatedBytes();
    long found = strand.over(misses);
    long allocated = threads.getCurrentThreadAllocatedBytes() - before;
    expect(0, found);
    return misses.length == 0 ? Double.NaN : (double) allocated / misses.length;
  }

  /** Using each answer also keeps the JIT from removing the work. */
  private void expect(long expected, long actual) {
    if (actual != expected) {
      throw new IllegalStateException(
          "%s: the answer changed from %d to %d".formatted(name, expected, actual));
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
