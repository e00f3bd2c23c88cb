package dev.strand.trie;

import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Finder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Runs a finder of many patterns, and checks it against a naive search. */
final class SetSearches {
  private SetSearches() {}

  record Match(int start, int end, int pattern) {}

  static List<Match> find(Finder finder, byte[] text, int from, int to, int limit) {
    List<Match> found = new ArrayList<>();
    finder.find(
        text,
        from,
        to,
        (start, end, pattern) -> found.add(new Match(start, end, pattern)) && found.size() < limit);
    return found;
  }

  private static List<Match> naive(List<byte[]> patterns, byte[] text, int from, int to) {
    List<Match> found = new ArrayList<>();
    for (int end = from; end <= to; end++) {
      for (int i = 0; i < patterns.size(); i++) {
        byte[] pattern = patterns.get(i);
        int start = end - pattern.length;
        if (start >= from && Arrays.equals(text, start, end, pattern, 0, pattern.length)) {
          found.add(new Match(start, end, i));
        }
      }
    }
    return found;
  }

  /** Leaves out {@code from} bytes at each end of the text, and also stops part of the way. */
  static void assertFindsAll(Finder finder, List<byte[]> patterns, byte[] text, int from) {
    int to = text.length - from;
    List<Match> found = find(finder, text, from, to, Integer.MAX_VALUE);
    int limit = found.size() * 2 / 3 + 1;
    assertThat(find(finder, text, from, to, limit))
        .isEqualTo(found.subList(0, Math.min(limit, found.size())));
    assertThat(found).isSortedAccordingTo(Comparator.comparingInt(Match::end));
    found.sort(Comparator.comparingInt(Match::end).thenComparingInt(Match::pattern));
    assertThat(found).isEqualTo(naive(patterns, text, from, to));
  }
}
