package dev.strand.shell.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;

/**
 * A finder that searches a Latin-1 view of the bytes. That is the form in which {@code indexOf} is
 * fastest, and its indexes are byte offsets.
 */
interface Latin1Finder extends Finder {
  /** Reports the matches in {@code haystack}, whose first character is at {@code offset}. */
  void search(String haystack, int offset, MatchSink sink);

  @Override
  default void find(byte[] text, int from, int to, MatchSink sink) {
    prepare(text, from, to).run(sink);
  }

  @Override
  default PreparedSearch prepare(byte[] text, int from, int to) {
    String haystack = new String(text, from, to - from, ISO_8859_1);
    return sink -> search(haystack, from, sink);
  }
}
