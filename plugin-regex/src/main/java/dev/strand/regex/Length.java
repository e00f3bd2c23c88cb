package dev.strand.regex;

/**
 * Bounds on the length of a match in bytes.
 *
 * @param most {@link #UNBOUNDED} if there is no bound that an array could reach
 */
record Length(int least, int most) {
  static final int UNBOUNDED = Integer.MAX_VALUE;
  static final Length ZERO = new Length(0, 0);

  static Length of(CodePointSet set) {
    return set.rangeCount() == 0
        ? new Length(1, 1)
        : new Length(encoded(set.first(0)), encoded(set.last(set.rangeCount() - 1)));
  }

  Length then(Length next) {
    return capped((long) least + next.least, (long) most + next.most);
  }

  /** Undoes {@code head.then(…)}. */
  Length less(Length head) {
    return new Length(least - head.least, most == UNBOUNDED ? UNBOUNDED : most - head.most);
  }

  Length or(Length other) {
    return new Length(Math.min(least, other.least), Math.max(most, other.most));
  }

  Length times(int min, int max) {
    return capped((long) least * min, (long) most * max);
  }

  private static Length capped(long least, long most) {
    return new Length((int) Math.min(least, UNBOUNDED), (int) Math.min(most, UNBOUNDED));
  }

  private static int encoded(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }
}
