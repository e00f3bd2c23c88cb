package dev.strand.shell.compare.plan;

import dev.strand.shell.family.Workload;
import dev.strand.shell.result.Chart;
import java.util.List;
import java.util.Map;

/**
 * The workloads of one comparison.
 *
 * @param axes what varies, the slowest-changing first; the scenarios are their product
 */
public record Plan(Kind kind, String title, List<Chart.Axis> axes, List<Scenario> scenarios) {
  /** What the workloads have to do with each other. */
  public enum Kind {
    SINGLE,
    SWEEP,
    WORST_CASE,
    WORKLOADS
  }

  /**
   * One workload in its place.
   *
   * @param at the value of each quantity that was set, by its name
   * @param series an algorithm that runs out of time skips the rest of the same series
   * @param corpus the bytes that the workload was made from
   */
  public record Scenario(
      String name, Map<String, Integer> at, String series, byte[] corpus, Workload workload) {
    public long bytes() {
      return workload.inputs().stream().mapToLong(input -> input.length).sum();
    }
  }

  public long largestInput() {
    return scenarios.stream().mapToLong(Scenario::bytes).max().orElse(0);
  }
}
