package dev.strand.api;

/** Receives the matches of a search. */
@FunctionalInterface
public interface MatchSink {
  /**
   * Takes one match.
   *
   * @param start the index into the text of the match's first byte
   * @param end the index after its last byte
   * @param pattern the pattern's index in the list of a multi-pattern search, else 0
   * @return false to stop the search
   */
  boolean accept(int start, int end, int pattern);
}
