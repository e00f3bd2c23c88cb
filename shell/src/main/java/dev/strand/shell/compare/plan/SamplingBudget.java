package dev.strand.shell.compare.plan;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How much time one workload gets, and how it is divided.
 *
 * @param forks how many JVMs time each algorithm
 * @param rounds how many samples each JVM takes of it
 * @param nanos how long all of one algorithm's samples take together
 * @param detailed whether to time the phases that do not rank, and measure retained memory
 * @param jmh whether JMH takes the samples
 */
public record SamplingBudget(int forks, int rounds, double nanos, boolean detailed, boolean jmh) {
  /** Enough to tell a clear winner. */
  public static final SamplingBudget QUICK = new SamplingBudget(1, 3, 6e6, false, false);

  private static final int MOST_FORKS = 6;

  /**
   * Shares out the time.
   *
   * @param time for all samples together, or null for the usual
   */
  public static SamplingBudget of(
      @Nullable Duration time, int scenarios, int algorithms, boolean jmh) {
    boolean single = scenarios == 1;
    double usual = jmh ? 2e9 : single ? Math.min(0.45e9, 2e9 / algorithms) : 0.025e9;
    double nanos = time == null ? usual : (double) time.toNanos() / scenarios / algorithms;
    if (jmh) {
      return new SamplingBudget(
          (int) Math.min(MOST_FORKS, 2 + nanos / 5e9), 5, nanos, single, true);
    }
    int forks = (int) Math.min(MOST_FORKS, single ? 3 + nanos / 1e9 : 1 + nanos / 0.2e9);
    int rounds = (int) Math.min(50, 6 + nanos / forks / 0.05e9);
    return new SamplingBudget(forks, rounds, nanos, single, false);
  }

  /** Returns how many worker JVMs take part in the timing; JMH starts its own. */
  public int workers() {
    return jmh ? 1 : forks;
  }

  public double sampleNanos() {
    return nanos / forks / rounds;
  }
}
