package dev.strand.regex;

/** A fast scan for places that every match must have. It serves one thread at a time. */
interface Candidates {
  /** Says that there are no more. */
  int NONE = -1;

  /** Forgets the last text. */
  default void reset() {}

  /**
   * Returns the first candidate from {@code at} on, or {@link #NONE}. Between resets {@code at}
   * must not decrease.
   */
  int next(byte[] text, int at, int to);
}
