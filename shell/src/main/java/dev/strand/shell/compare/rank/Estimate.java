package dev.strand.shell.compare.rank;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** A median time in nanoseconds, with its 95% confidence interval. */
public record Estimate(double median, double low, double high) {
  private static final int RESAMPLES = 400;

  /**
   * Estimates from samples grouped by JVM. The bootstrap draws JVMs first and then samples, since
   * samples of one JVM share its compiled code and its memory layout.
   */
  public static Estimate of(List<double[]> forks) {
    SplittableRandom random = new SplittableRandom(1);
    int longest = forks.stream().mapToInt(fork -> fork.length).max().orElseThrow();
    double[] drawn = new double[forks.size() * longest];
    double[] medians = new double[RESAMPLES];
    for (int i = 0; i < RESAMPLES; i++) {
      int count = 0;
      for (int f = 0; f < forks.size(); f++) {
        double[] fork = forks.get(random.nextInt(forks.size()));
        for (int s = 0; s < fork.length; s++) {
          drawn[count++] = fork[random.nextInt(fork.length)];
        }
      }
      medians[i] = median(Arrays.copyOf(drawn, count));
    }
    Arrays.sort(medians);
    double median = median(forks.stream().flatMapToDouble(DoubleStream::of).toArray());
    int tail = RESAMPLES / 40;
    return new Estimate(
        median, Math.min(median, medians[tail]), Math.max(median, medians[RESAMPLES - 1 - tail]));
  }

  /** Returns the geometric mean of independent estimates, whose errors add in quadrature. */
  public static Estimate geometricMean(List<Estimate> estimates) {
    double log = 0;
    double below = 0;
    double above = 0;
    for (Estimate each : estimates) {
      log += Math.log(each.median);
      below = Math.hypot(below, Math.log(each.median / each.low));
      above = Math.hypot(above, Math.log(each.high / each.median));
    }
    int count = estimates.size();
    return new Estimate(
        Math.exp(log / count), Math.exp((log - below) / count), Math.exp((log + above) / count));
  }

  public static double median(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
  }

  /** Returns the farther end of the interval, as a share of the median. */
  public double spread() {
    return Math.max(high - median, median - low) / median;
  }
}
