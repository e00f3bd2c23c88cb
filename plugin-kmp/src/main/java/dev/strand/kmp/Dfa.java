package dev.strand.kmp;

import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.Graph;
import dev.strand.api.MatchSink;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The automaton of one pattern, whose state is the number of bytes matched.
 *
 * @param table entry {@code q * RADIX + byte} is the next state, already multiplied by RADIX
 */
record Dfa(int[] table) implements Finder {
  static final int RADIX = 256;

  /** Returns the states of a pattern of m bytes, for a graph. */
  static List<Graph.Node> states(int m) {
    return IntStream.rangeClosed(0, m)
        .mapToObj(q -> new Graph.Node(String.valueOf(q), q == m))
        .toList();
  }

  @Override
  public void find(byte[] text, int from, int to, MatchSink sink) {
    int accepting = table.length - RADIX;
    int m = accepting / RADIX;
    int state = 0;
    for (int i = from; i < to; i++) {
      state = table[state + (text[i] & 0xFF)];
      if (state == accepting && !sink.accept(i + 1 - m, i + 1, 0)) {
        return;
      }
    }
  }

  @Override
  public List<Exhibit> explain() {
    int m = table.length / RADIX - 1;
    int[] symbols =
        IntStream.range(0, table.length)
            .filter(i -> table[i] != 0)
            .map(i -> i % RADIX)
            .distinct()
            .sorted()
            .toArray();
    List<String> columns = new ArrayList<>(List.of("state"));
    Arrays.stream(symbols).mapToObj(Exhibit::label).forEach(columns::add);
    List<List<?>> rows = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int q = 0; q <= m; q++) {
      List<Integer> row = new ArrayList<>(List.of(q));
      for (int symbol : symbols) {
        int target = table[q * RADIX + symbol] / RADIX;
        row.add(target);
        if (target != 0) {
          edges.add(new Graph.Edge(q, target, Exhibit.label(symbol), false));
        }
      }
      rows.add(row);
    }
    return List.of(
        new Table("transitions (any other byte leads to state 0)", columns, rows),
        new Graph("automaton (edges to state 0 left out)", states(m), edges));
  }
}
