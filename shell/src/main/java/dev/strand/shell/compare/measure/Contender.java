package dev.strand.shell.compare.measure;

import dev.strand.shell.compare.rank.Estimate;
import dev.strand.shell.compare.rank.Row;
import dev.strand.shell.compare.rank.Status;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** One algorithm in one race, and what has been found out about it so far. */
public final class Contender {
  /** The two halves of a steady series of samples have medians nearer than this. */
  private static final double DRIFT = 1.2;

  private static final int FEWEST_SETTLED = 3;

  /**
   * An algorithm, as a comparison knows it.
   *
   * @param label its name in the output
   * @param id the name by which a worker finds it
   * @param dialect how it says it departs from the contract, or an empty string
   */
  public record Name(String label, String id, String dialect) {}

  final Name name;

  /** The time of one run, in each JVM's samples. */
  final List<double[]> forks = new ArrayList<>();

  final Map<String, Double> others = new LinkedHashMap<>();
  final Map<String, Double> figures = new LinkedHashMap<>();

  /** The latest time and allocation of one run. */
  WorkerBench.Lap lap = new WorkerBench.Lap(0, 0, true);

  boolean steady = true;
  int items;

  /** True if its check took so long that it is timed in one JVM only. */
  boolean slow;

  @Nullable Long retained;
  private volatile @Nullable Row out;

  Contender(Name name) {
    this.name = name;
  }

  boolean running() {
    return out == null;
  }

  void drop(Fork.Dropout why) {
    String reason = String.valueOf(why.getMessage());
    out =
        why.disagreement && !name.dialect().isEmpty()
            ? Row.out(
                name.label(),
                Status.DECLINED,
                "its dialect differs here (" + reason + "). It has " + name.dialect())
            : Row.out(name.label(), why.status, reason);
  }

  /** Returns the result, for a ranked phase that makes so many operations a run. */
  Row row(int operations) {
    if (out != null) {
      return out;
    }
    List<double[]> each =
        forks.stream().map(f -> DoubleStream.of(f).map(ns -> ns / operations).toArray()).toList();
    int samples = forks.stream().mapToInt(fork -> fork.length).sum();
    long drifting = forks.stream().filter(Contender::drifts).count();
    Map<String, Double> all = new LinkedHashMap<>(figures);
    if (retained != null && items > 0) {
      all.put("bytes_per_key", (double) retained / items);
    }
    return Row.ok(
        name.label(),
        new Row.Measured(
            Estimate.of(each),
            samples,
            steady && samples >= FEWEST_SETTLED && 2 * drifting <= forks.size(),
            lap.allocated() / operations,
            others,
            retained,
            all));
  }

  private static boolean drifts(double[] samples) {
    int half = samples.length / 2;
    if (half < 2) {
      return false;
    }
    double early = Estimate.median(Arrays.copyOf(samples, half));
    double late = Estimate.median(Arrays.copyOfRange(samples, half, samples.length));
    return Math.max(early, late) > DRIFT * Math.min(early, late);
  }
}
