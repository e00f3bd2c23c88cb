package dev.strand.text;

import dev.strand.api.Algorithm;
import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.api.SearchAlgorithm;
import dev.strand.scan.Auto;
import dev.strand.scan.Teddy;
import dev.strand.text.internal.FoldedText;
import dev.strand.trie.AhoCorasick;
import dev.strand.trie.HashedShiftOr;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A search for fixed patterns. */
final class LiteralQuery implements Query {
  private static final SearchAlgorithm SINGLE = new Auto();

  /** The first that does not decline a set searches the long texts. */
  private static final List<MultiSearchAlgorithm> FILTERS =
      List.of(new Teddy(), new HashedShiftOr());

  /** On a shorter text, a set's filter does not repay setting it up, and the automaton is used. */
  private static final int SHORTEST_FILTERED = 1024;

  private final List<byte[]> patterns;
  private final boolean ignoreCase;
  private final boolean wholeWords;
  private final int span;

  // Unless one algorithm serves for both, each is built on first use.
  private volatile @Nullable Finder forShortText;
  private volatile @Nullable Finder forLongText;

  LiteralQuery(Definition definition) {
    ignoreCase = definition.has(Option.IGNORE_CASE);
    wholeWords = definition.has(Option.WHOLE_WORDS);
    patterns = definition.patterns().stream().map(this::encode).toList();
    int longest = patterns.stream().mapToInt(pattern -> pattern.length).max().orElse(1);
    span = ignoreCase ? FoldedText.SHRINKAGE * longest : longest;
    Algorithm given = definition.algorithm();
    if (given != null && definition.kind() == Definition.Kind.ANY_OF) {
      forShortText = folding(((MultiSearchAlgorithm) given).compile(patterns));
    } else if (patterns.size() == 1) {
      SearchAlgorithm algorithm = given == null ? SINGLE : (SearchAlgorithm) given;
      forShortText = folding(algorithm.compile(patterns.get(0)));
    }
    forLongText = forShortText;
  }

  private byte[] encode(String pattern) {
    if (pattern.isEmpty()) {
      throw new IllegalArgumentException("a pattern is empty, and would match everywhere");
    }
    Workspace work = Workspace.of(pattern, false);
    byte[] bytes = Arrays.copyOf(work.text, work.to);
    work.release();
    return ignoreCase ? FoldedText.of(bytes) : bytes;
  }

  private Finder folding(Finder finder) {
    return ignoreCase ? FoldedText.around(finder, patterns) : finder;
  }

  @Override
  public void find(Workspace work, int first, Selection selection, MatchSink sink) {
    boolean isShort = work.to - first < SHORTEST_FILTERED;
    Finder finder = isShort ? forShortText : forLongText;
    if (finder == null) {
      finder = isShort ? automaton() : filter();
    }
    work.selector.configure(span, wholeWords, selection);
    work.selector.run(finder, work, first, sink);
  }

  private synchronized Finder automaton() {
    Finder finder = forShortText;
    if (finder == null) {
      finder = folding(new AhoCorasick().compile(patterns));
      forShortText = finder;
    }
    return finder;
  }

  private synchronized Finder filter() {
    Finder finder = forLongText;
    for (int i = 0; finder == null; i++) {
      finder = i < FILTERS.size() ? unlessDeclined(FILTERS.get(i)) : automaton();
    }
    forLongText = finder;
    return finder;
  }

  private @Nullable Finder unlessDeclined(MultiSearchAlgorithm algorithm) {
    try {
      return folding(algorithm.compile(patterns));
    } catch (DeclinedException declined) {
      return null;
    }
  }

  @Override
  public int span() {
    return span;
  }
}
