package dev.strand.examples.peers;

import dev.strand.api.MatchSink;

/** Passes on a regex engine's matches, less an empty one that touches the last, as in RE2. */
final class Matches {
  private final MatchSink sink;
  private int lastEnd = -1;

  Matches(MatchSink sink) {
    this.sink = sink;
  }

  /** Returns false once the search is to stop. */
  boolean add(int start, int end) {
    if (start == end && end == lastEnd) {
      return true;
    }
    lastEnd = end;
    return sink.accept(start, end, 0);
  }
}
