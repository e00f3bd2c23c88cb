package dev.strand.shell.find;

import dev.strand.api.SimdUse;

/** What to find in each window. Several threads use one matcher at once. */
public interface WindowMatcher {
  /** The reach of a matcher whose matches may be of any length. */
  int UNBOUNDED = Integer.MAX_VALUE;

  /** The groups of a match that has none. */
  int[] NO_GROUPS = {};

  /** Takes matches. */
  @FunctionalInterface
  interface Sink {
    /**
     * Takes one match, or returns false to stop.
     *
     * @param groups the start and end of each capture group; the sink may keep the array
     */
    boolean accept(int start, int end, int pattern, int[] groups);
  }

  /** Returns how many bytes a match may have. */
  int reach();

  /** Returns false if no match holds a line end. */
  boolean crossesLines();

  /** Returns true if a match rules out those that start inside it, in the next window too. */
  default boolean excludesOverlaps() {
    return false;
  }

  /** Returns true if only a whole text or line is a match. */
  default boolean full() {
    return false;
  }

  /** Returns true if it reports capture groups. */
  default boolean groups() {
    return false;
  }

  /** Tells whether a scan begun now would run on vectors. */
  SimdUse simd();

  /** Reports the window's matches that start at {@code from} or later, in order of their start. */
  void scan(Window window, int from, Sink sink);

  /** Counts the window's matches, for a matcher that does not exclude overlaps. */
  long count(Window window);
}
