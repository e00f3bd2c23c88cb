package dev.strand.scan;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;

/** A finder that tells how far it got, so that another can hand it a stretch of text. */
interface Scan extends Finder {
  /**
   * Searches as {@link #find} does.
   *
   * @return {@code to}, or else the start of the match at which the sink said to stop
   */
  int scan(byte[] text, int from, int to, MatchSink sink);

  @Override
  default void find(byte[] text, int from, int to, MatchSink sink) {
    scan(text, from, to, sink);
  }
}
