package dev.strand.scan;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.SearchAlgorithm;

/** Tries the pattern at every position: about 1.1n reads on ordinary text, nm at worst. */
public final class BruteForce implements SearchAlgorithm {
  @Override
  public String name() {
    return "brute-force";
  }

  @Override
  public String summary() {
    return "Tries the pattern at every position, comparing left to right until a byte differs."
        + " It needs no tables, and on ordinary text most attempts end at the first byte.";
  }

  @Override
  public Costs costs() {
    return new Costs("nm", "n", "1");
  }

  @Override
  public Finder compile(byte[] pattern) {
    return new EveryPosition(pattern.clone());
  }

  private record EveryPosition(byte[] pattern) implements Finder {
    @Override
    public void find(byte[] text, int from, int to, MatchSink sink) {
      int m = pattern.length;
      byte first = pattern[0];
      for (int at = from; at <= to - m; at++) {
        if (text[at] != first) {
          continue;
        }
        int j = 1;
        while (j < m && text[at + j] == pattern[j]) {
          j++;
        }
        if (j == m && !sink.accept(at, at + m, 0)) {
          return;
        }
      }
    }
  }
}
