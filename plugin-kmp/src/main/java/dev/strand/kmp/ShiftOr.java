package dev.strand.kmp;

import dev.strand.api.Costs;
import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.Graph;
import dev.strand.api.MatchSink;
import dev.strand.api.SearchAlgorithm;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Baeza-Yates and Gonnet's Shift-Or (1992): the pattern's NFA, run in the bits of one word. */
public final class ShiftOr implements SearchAlgorithm {
  @Override
  public String name() {
    return "shift-or";
  }

  @Override
  public String summary() {
    return "Tracks every partial match at once, in the bits of one machine word. Bit j is 0"
        + " while the last j + 1 text bytes equal the pattern's first j + 1, so each text byte"
        + " costs one shift and one OR.";
  }

  @Override
  public Costs costs() {
    return new Costs("n + m", "n + m", "256");
  }

  @Override
  public boolean backsUp() {
    return false;
  }

  @Override
  public Finder compile(byte[] pattern) {
    PatternLimit.require(pattern, Long.SIZE, "each takes one bit of a word");
    long[] masks = new long[256];
    Arrays.fill(masks, ~0L);
    for (int j = 0; j < pattern.length; j++) {
      masks[pattern[j] & 0xFF] &= ~(1L << j);
    }
    return new MaskFinder(masks, pattern.length);
  }

  private record MaskFinder(long[] masks, int m) implements Finder {
    @Override
    public void find(byte[] text, int from, int to, MatchSink sink) {
      long whole = 1L << (m - 1);
      long state = ~0L;
      for (int i = from; i < to; i++) {
        state = (state << 1) | masks[text[i] & 0xFF];
        if ((state & whole) == 0 && !sink.accept(i + 1 - m, i + 1, 0)) {
          return;
        }
      }
    }

    @Override
    public List<Exhibit> explain() {
      List<List<?>> rows = new ArrayList<>();
      List<Graph.Edge> edges = new ArrayList<>(List.of(new Graph.Edge(0, 0, "any", false)));
      for (int symbol = 0; symbol < masks.length; symbol++) {
        if (masks[symbol] == ~0L) {
          continue;
        }
        StringBuilder bits = new StringBuilder();
        for (int j = 0; j < m; j++) {
          long bit = (masks[symbol] >>> j) & 1;
          bits.append(bit);
          if (bit == 0) {
            edges.add(new Graph.Edge(j, j + 1, Exhibit.label(symbol), false));
          }
        }
        rows.add(List.of(Exhibit.label(symbol), bits.toString()));
      }
      return List.of(
          new Table(
              "masks (bit 0 first; 0 where the pattern has the byte)",
              List.of("byte", "mask"),
              rows),
          new Graph("nondeterministic automaton", Dfa.states(m), edges));
    }
  }
}
