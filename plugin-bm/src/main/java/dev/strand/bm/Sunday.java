package dev.strand.bm;

import dev.strand.api.Costs;
import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.SearchAlgorithm;
import java.util.List;

/** Sunday's Quick Search (1990): shift by the text byte just past the pattern. */
public final class Sunday implements SearchAlgorithm {
  @Override
  public String name() {
    return "sunday";
  }

  @Override
  public String summary() {
    return "Shifts by the text byte just past the pattern, which the next attempt must cover."
        + " Shifts reach m + 1, one more than Horspool's, which counts most on short patterns.";
  }

  @Override
  public Costs costs() {
    return new Costs("nm", "n/m + m", "256");
  }

  @Override
  public Finder compile(byte[] pattern) {
    return new QuickFinder(pattern.clone(), Shifts.distancesTo(pattern, pattern.length));
  }

  private record QuickFinder(byte[] pattern, int[] shifts) implements Finder {
    @Override
    public void find(byte[] text, int from, int to, MatchSink sink) {
      int m = pattern.length;
      for (int at = from; at <= to - m; at += shifts[text[at + m] & 0xFF]) {
        boolean stopped = Attempt.matches(text, at, pattern, m) && !sink.accept(at, at + m, 0);
        if (stopped || at + m == to) {
          return;
        }
      }
    }

    @Override
    public List<Exhibit> explain() {
      return List.of(
          Shifts.show("shifts by the byte after the window", "shift", shifts, pattern.length + 1));
    }
  }
}
