package dev.strand.benchmarks.lines;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie.IHit;
import dev.strand.text.Searcher;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One library's pass over the lines, with a call for each.
 *
 * <p>Each has a loop of its own, as a user's program would. A shared loop would add a call that the
 * JIT cannot inline to every line, and so pull every ratio towards 1.
 */
@FunctionalInterface
interface Pass {
  /** Returns the sum of the lines' answers: 0 or 1 for a test, or else a number of matches. */
  long over(String[] lines);

  static Pass isFoundIn(Searcher searcher) {
    return lines -> {
      long found = 0;
      for (String line : lines) {
        found += searcher.isFoundIn(line) ? 1 : 0;
      }
      return found;
    };
  }

  static Pass count(Searcher searcher) {
    return lines -> {
      long matches = 0;
      for (String line : lines) {
        matches += searcher.count(line);
      }
      return matches;
    };
  }

  static Pass contains(String pattern) {
    return lines -> {
      long found = 0;
      for (String line : lines) {
        found += line.contains(pattern) ? 1 : 0;
      }
      return found;
    };
  }

  /** Reuses one matcher, which is the quickest way to call {@code java.util.regex}. */
  static Pass find(Pattern pattern) {
    Matcher matcher = pattern.matcher("");
    return lines -> {
      long found = 0;
      for (String line : lines) {
        found += matcher.reset(line).find() ? 1 : 0;
      }
      return found;
    };
  }

  static Pass matches(AhoCorasickDoubleArrayTrie<String> trie) {
    return lines -> {
      long found = 0;
      for (String line : lines) {
        found += trie.matches(line) ? 1 : 0;
      }
      return found;
    };
  }

  /** Counts every match, overlapping ones included. */
  static Pass parseText(AhoCorasickDoubleArrayTrie<String> trie) {
    return lines -> {
      long[] matches = {0};
      IHit<String> counter = (start, end, word) -> matches[0]++;
      for (String line : lines) {
        trie.parseText(line, counter);
      }
      return matches[0];
    };
  }
}
