package dev.strand.regex.syntax;

/**
 * Bounds on the length of a match in bytes.
 *
 * @param most {@link #UNBOUNDED} if there is no bound that an array could reach
 */
public record MatchLength(int least, int most) {
  public static final int UNBOUNDED = Integer.MAX_VALUE;
  static final MatchLength ZERO = new MatchLength(0, 0);

  static MatchLength of(CodePointSet set) {
    return set.rangeCount() == 0
        ? new MatchLength(1, 1)
        : new MatchLength(encoded(set.first(0)), encoded(set.last(set.rangeCount() - 1)));
  }

  MatchLength then(MatchLength next) {
    return capped((long) least + next.least, (long) most + next.most);
  }

  /** Undoes {@code head.then(…)}. */
  public MatchLength less(MatchLength head) {
    return new MatchLength(least - head.least, most == UNBOUNDED ? UNBOUNDED : most - head.most);
  }

  MatchLength or(MatchLength other) {
    return new MatchLength(Math.min(least, other.least), Math.max(most, other.most));
  }

  MatchLength times(int min, int max) {
    return capped((long) least * min, (long) most * max);
  }

  private static MatchLength capped(long least, long most) {
    return new MatchLength((int) Math.min(least, UNBOUNDED), (int) Math.min(most, UNBOUNDED));
  }

  private static int encoded(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }
}
