package dev.strand.api;

import java.util.List;

/**
 * Finds every occurrence of many patterns in one pass, overlapping ones too. The family {@code
 * multi}.
 */
public interface MultiSearchAlgorithm extends Algorithm {
  /**
   * Prepares a search. A pattern listed twice is reported under both indexes, and an empty list
   * matches nothing. The finder keeps no reference to the caller's list or arrays.
   *
   * @param patterns each at least one byte long; the host refuses an empty pattern
   * @throws DeclinedException if the set is beyond a limit of this algorithm
   */
  Finder compile(List<byte[]> patterns);
}
