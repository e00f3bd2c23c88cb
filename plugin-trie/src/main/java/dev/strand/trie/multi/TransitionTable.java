package dev.strand.trie.multi;

import dev.strand.trie.support.HeapGuard;

/**
 * The transitions of an automaton's first states, with the failure links already followed.
 *
 * <p>A search holds a state as a handle: its number × 2, plus 1 if a pattern ends there. A step is
 * {@code cells[columns[byte] + (handle >> 1)]}. The table is stored column by column, so a text
 * brings into the cache only the columns of its common bytes, and those of the shallow states lie
 * side by side.
 */
public final class TransitionTable {
  /** A column takes an odd number of cache lines, or all would compete for the same sets. */
  private static final int CELLS_PER_LINE = 16;

  /** Where each byte's column starts. The bytes that occur in no pattern share the one at 0. */
  final int[] columns = new int[256];

  final int[] cells;

  /** The number of columns. */
  final int classes;

  /** The number of states that have a row. */
  final int rows;

  private final PatternAutomaton automaton;

  /**
   * Gives every state a row if that takes at most {@code flatBytes}, else fills a quarter of it.
   */
  public TransitionTable(PatternAutomaton automaton, long flatBytes) {
    this.automaton = automaton;
    int count = 1;
    for (int state = 1; state < automaton.states(); state++) {
      int label = automaton.labels[state] & 0xFF;
      if (columns[label] == 0) {
        columns[label] = count++;
      }
    }
    classes = count;
    long fitting = flatBytes / Integer.BYTES / classes;
    rows = fitting >= automaton.states() ? automaton.states() : (int) Math.max(1, fitting / 4);
    int height = (((rows + CELLS_PER_LINE - 1) / CELLS_PER_LINE) | 1) * CELLS_PER_LINE;
    for (int symbol = 0; symbol < columns.length; symbol++) {
      columns[symbol] *= height;
    }
    HeapGuard.require((long) Integer.BYTES * classes * height, "the transition table");
    cells = new int[classes * height];
    for (int state = 0; state < rows; state++) {
      for (int to = automaton.firstChild[state]; to < automaton.firstChild[state + 1]; to++) {
        cells[columns[automaton.labels[to] & 0xFF] + state] = handle(to);
      }
    }
    for (int column = height; column < cells.length; column += height) {
      followFailures(column);
    }
  }

  /** A state with no edge goes where its failure link goes, which is earlier in the column. */
  private void followFailures(int column) {
    int[] failure = automaton.failure;
    for (int state = 1; state < rows; state++) {
      if (cells[column + state] == 0) {
        cells[column + state] = cells[column + failure[state]];
      }
    }
  }

  int handle(int state) {
    return 2 * state + (automaton.output[state] == PatternAutomaton.NONE ? 0 : 1);
  }

  public boolean isComplete() {
    return rows == automaton.states();
  }
}
