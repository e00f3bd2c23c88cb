package dev.strand.regex;

import dev.strand.api.MatchSink;

/** A way to find all matches, with its working memory. It serves one thread at a time. */
interface Search {
  /** Does what {@link dev.strand.api.Finder#find} promises. */
  void run(byte[] text, int from, int to, MatchSink sink);
}
