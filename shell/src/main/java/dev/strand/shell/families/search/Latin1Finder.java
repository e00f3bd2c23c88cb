package dev.strand.shell.families.search;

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
    search(new String(text, from, to - from, ISO_8859_1), from, sink);
  }

  /**
   * Also gets {@code indexOf} compiled. The JVM puts its vector code only into callers that have
   * run thousands of times, which a few long searches never reach; they would be timed on a plain
   * loop that is ten times slower.
   */
  @Override
  default PreparedSearch prepare(byte[] text, int from, int to) {
    String practice = "a text of more than thirty-two bytes, to practise on";
    String[] needles = {"t", "text", "to practise on", "absent", practice + "?"};
    int rounds = to - from < 2048 ? 0 : 400;
    for (int round = 0; round < rounds; round++) {
      for (String needle : needles) {
        for (int at = 0; at <= practice.length(); at++) {
          next(practice, needle, at);
        }
      }
    }
    String haystack = new String(text, from, to - from, ISO_8859_1);
    return sink -> search(haystack, from, sink);
  }

  static int next(String haystack, String needle, int from) {
    return haystack.indexOf(needle, from);
  }
}
