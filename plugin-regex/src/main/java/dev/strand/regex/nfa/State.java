package dev.strand.regex.nfa;

/**
 * A state of the NFA, which reads bytes.
 *
 * @param argument for a {@code LOOK}, its assertion's bit; for a {@code SAVE}, its slot
 * @param targets the states that come next, the earlier preferred
 * @param ranges for a {@code READ}: bytes from {@code ranges[2 * i]} to {@code ranges[2 * i + 1]}
 *     lead to {@code targets[i]}. They are sorted and do not overlap.
 */
public record State(Op op, int argument, int[] targets, int[] ranges) {
  private static final int[] EMPTY = {};

  public static final int NOWHERE = -1;
  static final State MATCH = new State(Op.MATCH, 0, EMPTY, EMPTY);

  /** What a state does. */
  public enum Op {
    /** Consumes a byte. */
    READ,
    /** Goes on to every target. */
    SPLIT,
    /** Goes on if an assertion holds. */
    LOOK,
    /** Notes the position as a bound of a group, and goes on. */
    SAVE,
    MATCH
  }

  static State read(int[] ranges, int... targets) {
    return new State(Op.READ, 0, targets, ranges);
  }

  static State split(int... targets) {
    return new State(Op.SPLIT, 0, targets, EMPTY);
  }

  static State look(int bit, int target) {
    return new State(Op.LOOK, bit, new int[] {target}, EMPTY);
  }

  static State save(int slot, int target) {
    return new State(Op.SAVE, slot, new int[] {target}, EMPTY);
  }

  /** Returns the state that a byte from 0 to 255 leads to, or {@link #NOWHERE}. */
  public int next(int value) {
    for (int i = 0; i < ranges.length && value >= ranges[i]; i += 2) {
      if (value <= ranges[i + 1]) {
        return targets[i / 2];
      }
    }
    return NOWHERE;
  }
}
