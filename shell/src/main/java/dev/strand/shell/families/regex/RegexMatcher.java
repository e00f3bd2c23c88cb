package dev.strand.shell.families.regex;

import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.MatchSink;
import dev.strand.api.SimdUse;
import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.find.Window;
import dev.strand.shell.find.WindowMatcher;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression, matched against each line alone or against a whole file or record.
 *
 * @param groups true to report capture groups, which takes a {@link GroupFinder}
 * @param full true if the finder is anchored at both ends
 * @param prefilter finds something in any run of lines of which one matches, if there is such a
 *     finder
 * @param warning is shown each window, if there may be a need for it
 */
record RegexMatcher(
    Finder finder,
    boolean lines,
    boolean groups,
    boolean full,
    @Nullable Finder prefilter,
    @Nullable UnicodeWarning warning)
    implements WindowMatcher {
  /**
   * Lines are prefiltered so many bytes at a time: enough to pay for a call, and often without a
   * match.
   */
  private static final int BATCH = 2048;

  RegexMatcher sampledBy(@Nullable UnicodeWarning sampler) {
    return new RegexMatcher(finder, lines, groups, full, prefilter, sampler);
  }

  @Override
  public int reach() {
    return UNBOUNDED;
  }

  @Override
  public boolean crossesLines() {
    return !lines;
  }

  /** A prefilter reads all of the text, and the finder only the lines that it lets through. */
  @Override
  public SimdUse simd() {
    return (prefilter != null ? prefilter : finder).simd();
  }

  @Override
  public long count(Window window) {
    sample(window);
    long[] count = {0};
    Sink counter = (start, end, pattern, bounds) -> ++count[0] > 0;
    new Scan(window.bytes(), counter, false).run(window.start(), window.end());
    return count[0];
  }

  @Override
  public void scan(Window window, int from, Sink sink) {
    sample(window);
    new Scan(window.bytes(), sink, groups).run(from, window.end());
  }

  private void sample(Window window) {
    if (warning != null) {
      warning.sample(window);
    }
  }

  /** One pass over one window. */
  private final class Scan implements MatchSink {
    private final byte[] text;
    private final Sink sink;
    private final boolean capturing;
    private boolean matched;
    private boolean wanted = true;

    Scan(byte[] text, Sink sink, boolean capturing) {
      this.text = text;
      this.sink = sink;
      this.capturing = capturing;
    }

    void run(int from, int to) {
      if (!lines) {
        find(from, to);
        // Whether a file ends its last line must not decide whether it matches.
        if (full && !matched && to > from && text[to - 1] == '\n') {
          find(from, to - 1);
        }
        return;
      }
      for (int at = from; at < to && wanted; ) {
        int stop = Bytes.indexOf(text, at + Math.min(BATCH, to - 1 - at), to, '\n');
        for (at = firstCandidate(at, stop); at <= stop && wanted; ) {
          int end = Bytes.indexOf(text, at, stop, '\n');
          find(at, end);
          at = end + 1;
        }
      }
    }

    /** Returns the start of the first line that may match, or {@code to + 1}. */
    private int firstCandidate(int from, int to) {
      if (prefilter == null) {
        return from;
      }
      int[] first = {to + 1};
      prefilter.find(
          text,
          from,
          to,
          (start, end, pattern) -> {
            first[0] = Bytes.lineStart(text, from, start);
            return false;
          });
      return first[0];
    }

    private void find(int from, int to) {
      if (capturing) {
        ((GroupFinder) finder)
            .findGroups(
                text,
                from,
                to,
                bounds -> pass(bounds[0], bounds[1], Arrays.copyOfRange(bounds, 2, bounds.length)));
      } else {
        finder.find(text, from, to, this);
      }
    }

    @Override
    public boolean accept(int start, int end, int pattern) {
      return pass(start, end, NO_GROUPS);
    }

    private boolean pass(int start, int end, int[] bounds) {
      Failure.throwIfCancelled();
      matched = true;
      wanted = sink.accept(start, end, 0, bounds);
      return wanted;
    }
  }
}
