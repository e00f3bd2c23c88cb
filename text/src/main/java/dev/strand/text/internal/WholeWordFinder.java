package dev.strand.text.internal;

import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.MatchSink;
import dev.strand.api.RegexAlgorithm;
import dev.strand.api.SimdUse;
import dev.strand.api.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.PatternSyntaxException;

/**
 * Gives a regex the meaning {@code (?<!word)(?:regex)(?!word)}, on an engine with no look-around.
 *
 * <ol>
 *   <li>Report the plain regex's matches for as long as they are whole words.
 *   <li>From the first that is not, search for {@code nonword(regex)nonword}. Each search starts a
 *       character before the last match's end, as two matches may share a neighbour.
 *   <li>No regex matches a byte that is not UTF-8. So the stretches between such bytes are searched
 *       one by one, in a copy that has spaces for them.
 * </ol>
 *
 * <p>With {@code cat|cats} in "cat cats", step 1 reports "cat", and step 2 "cats".
 */
public final class WholeWordFinder implements GroupFinder {
  private static final String WORD = "[" + WordBoundary.WORD_CLASS + "]";
  private static final String NON_WORD = "[^" + WordBoundary.WORD_CLASS + "]";

  private final RegexAlgorithm algorithm;
  private final String regex;
  private final GroupFinder plain;
  private final boolean skipsFirst;

  /** The finders of step 2, each compiled on first use. */
  private final Map<Integer, GroupFinder> enclosed = new ConcurrentHashMap<>();

  private WholeWordFinder(
      RegexAlgorithm algorithm, String regex, GroupFinder plain, boolean skipsFirst) {
    this.skipsFirst = skipsFirst;
    this.algorithm = algorithm;
    this.regex = regex;
    this.plain = plain;
  }

  /** Compiles a regex that matches only whole words. */
  public static GroupFinder compile(RegexAlgorithm algorithm, String regex) {
    return compile(algorithm, regex, false);
  }

  private static GroupFinder compile(RegexAlgorithm algorithm, String regex, boolean skipsFirst) {
    GroupFinder plain = withGroups(algorithm.compile(regex));
    if (!algorithm.dialect().isEmpty()) {
      // Such an engine may have backreferences, which one more group would renumber.
      try {
        return withGroups(
            enclose(
                algorithm,
                (skipsFirst ? "(?!\\A)" : "") + "(?<!" + WORD + ")(?:",
                regex,
                ")(?!" + WORD + ")"));
      } catch (PatternSyntaxException | DeclinedException noLookAround) {
        return new WholeWordFinder(algorithm, regex, plain, skipsFirst);
      }
    }
    return new WholeWordFinder(algorithm, regex, plain, skipsFirst);
  }

  /**
   * Compiles a regex to go on with a search: the text's first code point is only context. It may be
   * reported as a match of its own, and an empty match right after it may be left out.
   */
  public static Finder compileResuming(RegexAlgorithm algorithm, String regex, boolean wholeWords) {
    return wholeWords
        ? compile(algorithm, regex, true)
        : enclose(algorithm, "\\A(?s:.)|(?:", regex, ")");
  }

  private static GroupFinder withGroups(Finder finder) {
    if (finder instanceof GroupFinder groups) {
      return groups;
    }
    throw new DeclinedException("whole words need an engine that reports groups");
  }

  private static Finder enclose(
      RegexAlgorithm algorithm, String before, String regex, String after) {
    try {
      return algorithm.compile(before + regex + after);
    } catch (PatternSyntaxException e) {
      // The regex is valid alone, so it ends inside a quotation or a comment.
      String close = regex.lastIndexOf("\\Q") > regex.lastIndexOf("\\E") ? "\\E" : "\n";
      return algorithm.compile(before + regex + close + after);
    }
  }

  private GroupFinder enclosed(boolean atStart, boolean atEnd) {
    return enclosed.computeIfAbsent(
        (atStart ? 2 : 0) + (atEnd ? 1 : 0),
        key ->
            withGroups(
                enclose(
                    algorithm,
                    (atStart ? "(?:\\A|" : "(?:") + NON_WORD + ")(",
                    regex,
                    ")(?:" + NON_WORD + (atEnd ? "|\\z)" : ")"))));
  }

  @Override
  public List<String> groupNames() {
    return plain.groupNames();
  }

  @Override
  public SimdUse simd() {
    return plain.simd();
  }

  @Override
  public void find(byte[] text, int from, int to, MatchSink sink) {
    Pass pass = new Pass(text, from, to, bounds -> sink.accept(bounds[0], bounds[1], 0));
    int[] match = new int[2];
    plain.find(
        text,
        from,
        to,
        (start, end, pattern) -> {
          match[0] = start;
          match[1] = end;
          return pass.acceptPlain(match);
        });
    pass.finish();
  }

  @Override
  public void findGroups(byte[] text, int from, int to, Sink sink) {
    Pass pass = new Pass(text, from, to, sink);
    plain.findGroups(text, from, to, pass::acceptPlain);
    pass.finish();
  }

  /** The search of one text. */
  private final class Pass {
    private final byte[] text;
    private final int from;
    private final int to;
    private final Sink sink;

    /** No match starts before this. It is -1 during step 1, and once the sink has had enough. */
    private int next = -1;

    private int lastEnd = -1;
    private boolean found;

    Pass(byte[] text, int from, int to, Sink sink) {
      this.text = text;
      this.from = from;
      this.to = to;
      this.sink = sink;
    }

    boolean acceptPlain(int[] bounds) {
      if (skipsFirst && bounds[0] == from) {
        next = from + Math.max(1, Utf8.sequenceLength(text, from, to));
        return false;
      }
      if (!WordBoundary.isWholeWord(text, from, to, bounds[0], bounds[1])) {
        next = bounds[0];
        return false;
      }
      lastEnd = bounds[1];
      return sink.accept(bounds);
    }

    void finish() {
      byte[] spaced = text;
      for (int start = next; next >= 0 && start <= to; ) {
        int end = nextStray(start);
        boolean strayBefore = start > from && text[start - 1] < 0 && isStray(start - 1, start);
        if (strayBefore || end < to) {
          spaced = spaced == text ? Arrays.copyOf(text, to) : spaced;
          if (strayBefore) {
            spaced[start - 1] = ' ';
          }
          if (end < to) {
            spaced[end] = ' ';
          }
        }
        next = start;
        searchStretch(spaced, end);
        start = end + 1;
      }
    }

    private boolean isStray(int at, int end) {
      return WordBoundary.previous(text, from, end) == at;
    }

    private int nextStray(int start) {
      int at = start;
      for (int length; at < to && (length = Utf8.sequenceLength(text, at, to)) > 0; ) {
        at += length;
      }
      return at;
    }

    private void searchStretch(byte[] spaced, int end) {
      found = true;
      while (found && next >= 0 && next <= end) {
        found = false;
        int begin = next == from ? from : WordBoundary.previous(spaced, from, next);
        enclosed(next == from, end == to)
            .findGroups(spaced, begin, end == to ? to : end + 1, this::acceptEnclosed);
      }
    }

    private boolean acceptEnclosed(int[] bounds) {
      found = true;
      int end = bounds[3];
      boolean empty = bounds[2] == end;
      boolean wanted =
          (empty && end == lastEnd) || sink.accept(Arrays.copyOfRange(bounds, 2, bounds.length));
      lastEnd = end;
      int step = !empty ? 0 : end == to ? 1 : Math.max(1, Utf8.sequenceLength(text, end, to));
      next = wanted ? end + step : -1;
      return false;
    }
  }
}
