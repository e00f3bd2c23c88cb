package dev.strand.shell.compare;

import static dev.strand.shell.compare.StatisticsTest.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.shell.compare.rank.Ranking;
import dev.strand.shell.compare.rank.Row;
import dev.strand.shell.compare.rank.Status;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RankingTest {
  private static List<Integer> ranks(Row... rows) {
    Ranking ranking = new Ranking(List.of(rows), "jdk");
    return Stream.of(rows).map(ranking::rank).toList();
  }

  @Test
  void overlappingIntervalsShareARankAndTheNextRankSkips() {
    assertThat(ranks(row("a", 100, 95, 108), row("b", 110, 104, 112), row("c", 150, 149, 151)))
        .containsExactly(1, 1, 3);
  }

  @Test
  void aSteadyAlgorithmBetweenTwoNoisyCopiesDoesNotPartThem() {
    assertThat(ranks(row("a", 100, 99, 101), row("x", 108, 108, 108), row("copy", 116, 100, 117)))
        .containsExactly(1, 1, 1);
  }

  @Test
  void oneNoisyAlgorithmDoesNotTieTheField() {
    assertThat(ranks(row("a", 100, 99, 101), row("noisy", 200, 50, 900), row("c", 400, 399, 401)))
        .containsExactly(1, 2, 3);
  }

  @Test
  void twoNoisyCopiesTieButDoNotDrawInTheNext() {
    assertThat(ranks(row("a", 50, 48, 80), row("copy", 77, 47, 81), row("c", 150, 79, 210)))
        .containsExactly(1, 1, 3);
  }

  @Test
  void theVerdictNamesTheWinnerAndItsMargins() {
    List<Row> rows =
        List.of(
            row("jdk", 500, 500, 500),
            Row.out("liar", Status.WRONG, "missed one"),
            row("b", 200, 200, 200),
            row("a", 100, 100, 100));
    Ranking ranking = new Ranking(rows, "jdk");
    assertThat(ranking.verdict())
        .isEqualTo("Use a here: it is 2× as fast as b and 5× as fast as jdk.");
    assertThat(ranking.rank(rows.get(1))).isNull();
    assertThat(ranking.failed()).isTrue();
  }

  @Test
  void exactTimesWithinTheMarginOfTwoCopiesTie() {
    assertThat(ranks(row("a", 100, 100, 100), row("b", 104, 104, 104), row("c", 120, 120, 120)))
        .containsExactly(1, 1, 3);
  }

  @Test
  void withoutABaselineThereIsNoRatioToIt() {
    Row only = row("a", 100, 100, 100);
    Ranking ranking = new Ranking(List.of(only), "");
    assertThat(ranking.speedup(only)).isNull();
    assertThat(ranking.verdict()).isEqualTo("Use a here: it is the only one ranked.");
  }
}
