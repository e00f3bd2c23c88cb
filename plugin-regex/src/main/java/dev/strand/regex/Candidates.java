package dev.strand.regex;

/** A fast scan for places that every match must have. It serves one thread at a time. */
interface Candidates {
  /** Says that there are no more. */
  int NONE = -1;

  /** Forgets the last text. */
  default void reset() {}

  /**
   * Returns a position from {@code at} on that no candidate precedes, or {@link #NONE}. Between
   * resets {@code at} must not decrease.
   */
  int next(byte[] text, int at, int to);

  /** Returns the end of the last candidate if it is known to be the match, else {@link #NONE}. */
  default int matchEnd() {
    return NONE;
  }
}
