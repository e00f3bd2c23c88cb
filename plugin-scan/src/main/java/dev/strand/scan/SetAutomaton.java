package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.Graph;
import dev.strand.api.MatchSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The deterministic automaton of a small set of patterns, which confirms Teddy's candidates.
 *
 * <p>A state is the index of its row in the table. States are numbered by depth, the root first.
 */
final class SetAutomaton {
  private static final int MATCH = Integer.MIN_VALUE;

  /** The most bytes that the filter tests again after a run. */
  private static final int MOST_BACKUP = 2;

  private final byte[][] patterns;
  private final int[] classes = new int[256];
  private final int width;

  /** Entry {@code state + class} is the next state, plus MATCH if a pattern ends there. */
  private final int[] table;

  /** By state / width: the patterns that end there. */
  private final int[][] outputs;

  /** Less than the shortest pattern, so that going back this far finds no match twice. */
  private final int backup;

  /** The first state that is deeper than {@code backup}. */
  private int firstDeep;

  SetAutomaton(byte[][] patterns) {
    this.patterns = patterns;
    int count = 1;
    int states = 1;
    int shortest = MOST_BACKUP + 1;
    for (byte[] pattern : patterns) {
      states += pattern.length;
      shortest = Math.min(shortest, pattern.length);
      for (byte symbol : pattern) {
        if (classes[symbol & 0xFF] == 0) {
          classes[symbol & 0xFF] = count++;
        }
      }
    }
    width = count;
    backup = shortest - 1;
    table = new int[states * width];
    outputs = new int[states][0];
    complete(buildTrie());
  }

  /** Grows all patterns together, a byte at a time; returns the number of states. */
  private int buildTrie() {
    int[] reached = new int[patterns.length];
    int states = 1;
    for (int depth = 0, before = 0; states > before; depth++) {
      before = states;
      if (depth <= backup) {
        firstDeep = states * width;
      }
      for (int index = 0; index < patterns.length; index++) {
        if (depth < patterns[index].length) {
          int entry = reached[index] + classes[patterns[index][depth] & 0xFF];
          if (table[entry] == 0) {
            table[entry] = states++ * width;
          }
          reached[index] = table[entry];
        }
      }
    }
    for (int index = 0; index < patterns.length; index++) {
      addOutputs(reached[index], new int[] {index});
    }
    return states;
  }

  /** Fills each missing transition from the state's longest proper suffix, which is shallower. */
  private void complete(int states) {
    int[] suffixes = new int[states];
    for (int state = 0; state < states * width; state += width) {
      for (int symbol = 0; symbol < width; symbol++) {
        int child = table[state + symbol];
        int inherited = state == 0 ? 0 : table[suffixes[state / width] + symbol];
        if (child == 0) {
          table[state + symbol] = inherited;
        } else {
          suffixes[child / width] = inherited & ~MATCH;
          addOutputs(child, outputs[(inherited & ~MATCH) / width]);
          table[state + symbol] |= outputs[child / width].length > 0 ? MATCH : 0;
        }
      }
    }
  }

  private void addOutputs(int state, int[] more) {
    int[] known = outputs[state / width];
    int[] all = Arrays.copyOf(known, known.length + more.length);
    System.arraycopy(more, 0, all, known.length, more.length);
    outputs[state / width] = all;
  }

  /**
   * Reports matches from {@code from} on, for at least {@code least} bytes, and then until little
   * of any pattern is matched.
   *
   * @return where the next match may start, or {@code ~start} of the match that stopped the sink
   */
  int run(byte[] text, int from, int least, int to, MatchSink sink) {
    int until = from + Math.min(least, to - from - backup) + backup;
    int state = 0;
    for (int at = from; at < to; ) {
      state = table[state + classes[text[at++] & 0xFF]];
      if (state < 0) {
        state &= ~MATCH;
        for (int index : outputs[state / width]) {
          int start = at - patterns[index].length;
          if (!sink.accept(start, at, index)) {
            return ~start;
          }
        }
      } else if (at >= until && state < firstDeep && at < to) {
        return at - backup;
      }
    }
    return to;
  }

  /** Shows the transitions that spell the patterns, which are its trie. */
  Graph explain() {
    Map<Integer, Graph.Edge> edgeInto = new TreeMap<>();
    for (byte[] pattern : patterns) {
      int node = 0;
      for (byte symbol : pattern) {
        int child = (table[node * width + classes[symbol & 0xFF]] & ~MATCH) / width;
        edgeInto.put(child, new Graph.Edge(node, child, Exhibit.label(symbol), false));
        node = child;
      }
    }
    List<Graph.Node> nodes = new ArrayList<>();
    for (int node = 0; node <= edgeInto.size(); node++) {
      nodes.add(new Graph.Node(String.valueOf(node), outputs[node].length > 0));
    }
    return new Graph(
        "trie of the automaton that confirms candidates", nodes, List.copyOf(edgeInto.values()));
  }
}
