package dev.strand.regex.dfa;

import dev.strand.regex.nfa.CostModel;
import dev.strand.regex.nfa.Program;

/** Reads text from right to left with a lazy DFA, to find where a match starts. */
public final class ReverseDfa {
  private final DfaTable table;
  private final boolean partial;

  /** The cost of the last scan, in the nanoseconds of {@link CostModel}. */
  public double work;

  /**
   * Makes a DFA with no states yet.
   *
   * @param partial true if it reads the beginning of a match, false if a whole one
   */
  ReverseDfa(Program program, boolean partial, ByteClasses classes, int cacheBytes) {
    this.partial = partial;
    table = new DfaTable(program.reversed(partial), classes, DfaTable.Kind.BACKWARD, cacheBytes);
  }

  /**
   * Returns the leftmost position, not before {@code floor}, from which the text up to {@code end}
   * is a match or the beginning of one. A partial scan only saves time, so it answers {@code floor}
   * when it has filled its cache.
   */
  public int leftmostStart(byte[] text, int from, int to, int floor, int end) {
    ByteClasses classes = table.byteClasses;
    int row = table.start(text, from, end, to);
    int leftmost = end;
    int at = end;
    work = CostModel.ATTEMPT;
    while (true) {
      int cell = row + (at > from ? classes.classAt(text, from, at - 1, to) : table.edgeClass);
      int flags = table.flags[cell];
      if (flags >= DfaTable.LOOP) {
        if (flags == DfaTable.UNBUILT) {
          if (partial && table.isFull()) {
            table.clear();
            return floor;
          }
          row += table.buildWithLoop(cell) - cell;
          work += CostModel.transition(table.lastThreadCount());
          continue;
        } else if (flags >= DfaTable.DEAD) {
          leftmost = (flags & DfaTable.MATCH) != 0 ? at : leftmost;
          break;
        } else if (at > floor) {
          int last = table.loopExits(row).skipBackward(text, floor, at - 1) + 1;
          work += CostModel.skip(at - last);
          at = last;
        }
      }
      // A branch here would often be mispredicted.
      leftmost += (at - leftmost) & (-(flags & DfaTable.MATCH) >> (Integer.SIZE - 1));
      if (at == floor) {
        break;
      }
      row = table.targets[cell];
      at--;
    }
    work += CostModel.DFA_BYTE * (end - at);
    return leftmost;
  }
}
