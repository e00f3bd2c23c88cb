package dev.strand.examples.peers;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie.IHitCancellable;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.MultiSearchAlgorithm;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * hankcs's double-array Aho-Corasick, on a String: decoded text if every pattern is UTF-8, as the
 * library is meant to be used, and otherwise a char for each byte.
 */
final class Hankcs implements MultiSearchAlgorithm, Peer {
  @Override
  public String name() {
    return "hankcs";
  }

  @Override
  public String summary() {
    return "hankcs's AhoCorasickDoubleArrayTrie, an Aho-Corasick automaton in two int arrays.";
  }

  @Override
  public Finder compile(List<byte[]> patterns) {
    if (patterns.isEmpty()) {
      return (text, from, to, sink) -> {};
    }
    boolean decoded = patterns.stream().allMatch(p -> Text.utf8(p, 0, p.length).wellFormed());
    Map<String, int[]> indexes = new TreeMap<>();
    for (int i = 0; i < patterns.size(); i++) {
      String key = text(decoded, patterns.get(i), 0, patterns.get(i).length).string();
      int[] known = indexes.getOrDefault(key, new int[0]);
      int[] more = Arrays.copyOf(known, known.length + 1);
      more[known.length] = i;
      indexes.put(key, more);
    }
    AhoCorasickDoubleArrayTrie<int[]> trie = new AhoCorasickDoubleArrayTrie<>();
    trie.build(indexes);
    return (PreparingFinder)
        (bytes, from, to) -> {
          Text text = text(decoded, bytes, from, to);
          return sink -> trie.parseText(text.string(), hits(text, sink));
        };
  }

  private static Text text(boolean decoded, byte[] bytes, int from, int to) {
    return decoded ? Text.utf8(bytes, from, to) : Text.latin1(bytes, from, to);
  }

  private static IHitCancellable<int[]> hits(Text text, MatchSink sink) {
    return (start, end, patterns) -> {
      for (int pattern : patterns) {
        if (!sink.accept(text.offset(start), text.offset(end), pattern)) {
          return false;
        }
      }
      return true;
    };
  }
}
