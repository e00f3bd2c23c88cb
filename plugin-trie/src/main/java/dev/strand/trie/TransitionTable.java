package dev.strand.trie;

/**
 * Rows of transitions, with the failure links already followed, for an automaton's first states.
 *
 * <p>A state with a row goes by the row's offset, so a step is {@code cells[state +
 * classes[byte]]}. The offset is odd just if a pattern ends there, and then the cell before the row
 * holds that pattern. A state without a row goes by the complement of its number, which is
 * negative.
 */
final class TransitionTable {
  /** Each byte's column. The bytes that occur in no pattern share column 0. */
  final int[] classes = new int[256];

  final int[] cells;
  final int columns;

  /** The number of states that have a row. */
  final int rows;

  private final int stride;
  private final PatternAutomaton automaton;

  /**
   * Gives every state a row if that takes at most {@code flatBytes}, else fills a quarter of it.
   */
  TransitionTable(PatternAutomaton automaton, long flatBytes) {
    this.automaton = automaton;
    int count = 1;
    for (int state = 1; state < automaton.states(); state++) {
      int label = automaton.labels[state] & 0xFF;
      if (classes[label] == 0) {
        classes[label] = count++;
      }
    }
    columns = count;
    stride = (columns + 2) & ~1;
    long fitting = flatBytes / Integer.BYTES / stride;
    rows = fitting >= automaton.states() ? automaton.states() : (int) Math.max(1, fitting / 4);
    Heap.require((long) Integer.BYTES * rows * stride, "the transition table");
    cells = new int[rows * stride];
    for (int state = 0; state < rows; state++) {
      fillRow(state);
    }
  }

  private void fillRow(int state) {
    int row = handle(state);
    System.arraycopy(cells, handle(automaton.failure[state]), cells, row, columns);
    for (int to = automaton.firstChild[state]; to < automaton.firstChild[state + 1]; to++) {
      cells[row + classes[automaton.labels[to] & 0xFF]] = handle(to);
    }
    if ((row & 1) != 0) {
      cells[row - 1] = automaton.output[state];
    }
  }

  /** Returns what the state with the given number goes by. */
  int handle(int state) {
    if (state >= rows) {
      return ~state;
    }
    return state * stride + (automaton.output[state] == PatternAutomaton.NONE ? 0 : 1);
  }

  boolean isComplete() {
    return rows == automaton.states();
  }
}
