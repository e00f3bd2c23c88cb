package dev.strand.shell.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatchListTest {
  private static MatchList of(int count, IntUnaryOperator start) {
    MatchList matches = new MatchList();
    IntStream.range(0, count).map(start).forEach(at -> matches.accept(at, at + 1, 0));
    return matches;
  }

  @Test
  void aFaultBeyondTheMatchesThatAreKeptIsSeen() {
    int count = MatchList.MOST_KEPT + 9;
    MatchList right = of(count, i -> i);

    assertThat(of(count, i -> count - 1 - i).difference(right)).isNull();
    assertThat(of(count - 1, i -> i).difference(right)).contains("100,008", "not 100,009");
    assertThat(of(count, i -> i == count - 1 ? count : i).difference(right))
        .contains("not the right");
  }
}
