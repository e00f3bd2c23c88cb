package dev.strand.trie;

import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import java.util.List;

/**
 * Runs an automaton too large for a full table. Only the shallow states, where a search spends most
 * of its time, have rows; the deep ones search their children and follow failure links.
 */
final class CompactFinder implements Finder {
  private final PatternAutomaton automaton;
  private final TransitionTable table;

  CompactFinder(PatternAutomaton automaton, TransitionTable table) {
    this.automaton = automaton;
    this.table = table;
  }

  @Override
  public void find(byte[] text, int from, int to, MatchSink sink) {
    int[] cells = table.cells;
    int[] classes = table.classes;
    int state = 0;
    for (int at = from; at < to; at++) {
      byte symbol = text[at];
      state = state >= 0 ? cells[state + classes[symbol & 0xFF]] : stepDeep(~state, symbol);
      if (state < 0 || (state & 1) != 0) {
        int pattern = state < 0 ? automaton.output[~state] : cells[state - 1];
        if (!automaton.report(pattern, at + 1, sink)) {
          return;
        }
      }
    }
  }

  private int stepDeep(int start, byte symbol) {
    int column = table.classes[symbol & 0xFF];
    if (column == 0) {
      return 0;
    }
    int state = start;
    for (; state >= table.rows; state = automaton.failure[state]) {
      int child = automaton.child(state, symbol);
      if (child != 0) {
        return ~child;
      }
    }
    return table.cells[table.handle(state) + column];
  }

  @Override
  public List<Exhibit> explain() {
    return AutomatonExhibits.of(automaton, table);
  }
}
