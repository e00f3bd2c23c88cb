package dev.strand.shell.compare.rank;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.Units;
import dev.strand.shell.family.Trial;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Rows in order of speed, with shared ranks for those that cannot be told apart.
 *
 * <ol>
 *   <li>Widen each side of each interval by 2.5% of the median, to at most 15%.
 *   <li>Start a new rank wherever every faster interval ends before every slower one begins.
 * </ol>
 *
 * <p>So exact times of 100, 104 and 120 become 97.5–102.5, 101.4–106.6 and 117–123: ranks 1, 1, 3.
 */
public final class Ranking {
  /** Two copies of one algorithm differ by about this much, through where their code lands. */
  private static final double LEAST_MARGIN = 0.025;

  /** One noisy algorithm must not tie together others that are far apart. */
  private static final double MOST_MARGIN = 0.15;

  private final List<Row> rows;
  private final Map<String, Integer> ranks = new HashMap<>();
  private final @Nullable Row baseline;

  /** {@code baseline} names the JDK's implementation, which may be missing from the rows. */
  public Ranking(List<Row> unordered, String baseline) {
    rows =
        unordered.stream()
            .sorted(
                Comparator.comparing(Row::status)
                    .thenComparingDouble(row -> row.isOk() ? row.time().median() : 0))
            .toList();
    this.baseline = find(baseline).filter(Row::isOk).orElse(null);
    rank(rows.stream().filter(Row::isOk).toList());
  }

  private void rank(List<Row> ranked) {
    int rank = 1;
    double fasterEnd = 0;
    for (int i = 0; i < ranked.size(); i++) {
      double slowerStart =
          ranked.stream().skip(i).mapToDouble(row -> widened(row.time()).low()).min().orElseThrow();
      rank =
          slowerStart > fasterEnd && !tiedByNoise(ranked.get(rank - 1).time(), ranked.get(i).time())
              ? i + 1
              : rank;
      fasterEnd = Math.max(fasterEnd, widened(ranked.get(i).time()).high());
      ranks.put(ranked.get(i).algorithm(), rank);
    }
  }

  /**
   * If both intervals are wider than the cap, the machine was busy at times, and a median depends
   * on when the samples fell. Equal algorithms then still agree in their best or their worst times.
   */
  private static boolean tiedByNoise(Estimate faster, Estimate slower) {
    return Math.min(faster.spread(), slower.spread()) > MOST_MARGIN
        && Math.min(slower.low() / faster.low(), slower.high() / faster.high()) < 1 + MOST_MARGIN;
  }

  private static Estimate widened(Estimate time) {
    double median = time.median();
    double below = Math.min(MOST_MARGIN, 1 - time.low() / median + LEAST_MARGIN);
    double above = Math.min(MOST_MARGIN, time.high() / median - 1 + LEAST_MARGIN);
    return new Estimate(median, median * (1 - below), median * (1 + above));
  }

  public List<Row> rows() {
    return rows;
  }

  public Optional<Row> find(String algorithm) {
    return rows.stream().filter(row -> row.algorithm().equals(algorithm)).findFirst();
  }

  public @Nullable Integer rank(Row row) {
    return ranks.get(row.algorithm());
  }

  /** Returns the rows of the first rank, the fastest first. */
  public List<Row> winners() {
    return rows.stream().filter(row -> Objects.equals(rank(row), 1)).toList();
  }

  public Optional<Row> baseline() {
    return Optional.ofNullable(baseline);
  }

  /** Returns how many times as long as the fastest this row takes. */
  public @Nullable Double slowdown(Row row) {
    return row.isOk() ? row.time().median() / rows.get(0).time().median() : null;
  }

  /** Returns how many times as fast as the JDK's implementation this row is. */
  public @Nullable Double speedup(Row row) {
    return row.isOk() && baseline != null ? baseline.time().median() / row.time().median() : null;
  }

  public boolean failed() {
    return rows.stream().anyMatch(row -> row.status().failed());
  }

  /** Says what to use, and by how much it wins. */
  public String verdict() {
    List<Row> winners = winners();
    if (winners.isEmpty()) {
      return "No algorithm finished with the right answer.";
    }
    Row best = winners.get(0);
    List<String> margins = new ArrayList<>();
    rows.stream()
        .skip(winners.size())
        .findFirst()
        .filter(next -> next.isOk() && !next.equals(baseline))
        .ifPresent(next -> margins.add(margin(next)));
    if (baseline != null && !winners.contains(baseline)) {
      margins.add(margin(baseline));
    }
    List<String> equals = winners.stream().skip(1).map(Row::algorithm).toList();
    return "Use "
        + choice(best)
        + (equals.isEmpty() ? "" : " (tied with " + String.join(", ", equals) + ")")
        + (margins.isEmpty()
            ? equals.isEmpty() ? ": it is the only one ranked" : ""
            : ": it is " + String.join(" and ", margins))
        + ".";
  }

  /** The fastest codec may hardly compress, so the one that compresses best is named too. */
  private String choice(Row fastest) {
    Row smallest = Collections.max(rows, Comparator.comparingDouble(Ranking::ratio));
    return ratio(smallest) <= ratio(fastest)
        ? fastest.algorithm() + " here"
        : "%s for size (ratio %s), or %s (%s) for speed"
            .formatted(
                smallest.algorithm(),
                Units.decimal(ratio(smallest)),
                fastest.algorithm(),
                Units.decimal(ratio(fastest)));
  }

  private static double ratio(Row row) {
    return row.measured() == null ? 0 : row.measured().figures().getOrDefault(Trial.RATIO, 0.0);
  }

  private String margin(Row slower) {
    return Units.decimal(requireNonNull(slowdown(slower))) + "× as fast as " + slower.algorithm();
  }
}
