package dev.strand.api;

/** Finds every occurrence of one pattern, overlapping ones too. The family {@code search}. */
public interface SearchAlgorithm extends Algorithm {
  /**
   * Prepares a search. The finder keeps no reference to the caller's array.
   *
   * @param pattern at least one byte; the host refuses an empty pattern
   * @throws DeclinedException if the pattern is beyond a limit of this algorithm
   */
  Finder compile(byte[] pattern);

  /** Returns false if the search never returns to a text byte that it has moved past. */
  default boolean backsUp() {
    return true;
  }
}
