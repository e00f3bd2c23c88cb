package dev.strand.regex;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import java.util.Arrays;

/**
 * Gives the occurrences of literals in order of their start, the preferred literal at each. A
 * service reports them in order of their end, so they are fetched in batches and sorted.
 */
final class LiteralScan implements Candidates, MatchSink {
  /** Batches grow up to this size, so that a caller who wants one match pays for little more. */
  private static final int MAX_BATCH = 512;

  /**
   * A fetch reads at most this much more than thrice the text covered so far. So a slow service can
   * be left before the end of a large text, and little of its work is then lost.
   */
  private static final int FIRST_WINDOW = 1 << 14;

  private final Finder finder;
  private final boolean exact;
  private final int[] lengths;

  /**
   * Once an occurrence that ends at e has been reported, all are known that start before e minus
   * this. Among literals of one length, no other can start where a reported one does.
   */
  private final int lag;

  /** Each holds its start in the high half and its literal's index in the low, so they sort. */
  private long[] found = new long[16];

  private int count;
  private int cursor;
  private int batch;

  /** The batch holds all that start before this position. */
  private int known;

  /** True if the batch ended with its window, short of the end of the text. */
  private boolean paused;

  private int firstFetch;

  /**
   * Makes a scan that has no text yet.
   *
   * @param exact true if the expression matches the literals and nothing else
   */
  LiteralScan(Finder finder, Literals literals, boolean exact) {
    this.finder = finder;
    this.exact = exact;
    lengths = new int[literals.strings().size()];
    Arrays.setAll(lengths, i -> literals.strings().get(i).length());
    lag = literals.longest() - (literals.shortest() == literals.longest() ? 1 : 0);
  }

  @Override
  public void reset() {
    count = 0;
    cursor = 0;
    batch = 1;
    known = 0;
    paused = false;
    firstFetch = NONE;
  }

  @Override
  public int next(byte[] text, int at, int to) {
    while (true) {
      while (cursor < count && startAt(cursor) < at) {
        cursor++;
      }
      if (cursor < count && startAt(cursor) < known) {
        return startAt(cursor);
      }
      if (paused && known >= at) {
        return known;
      }
      int resume = Math.max(at, known);
      if (resume >= to) {
        return NONE;
      }
      fetch(text, resume, to);
    }
  }

  @Override
  public int matchEnd() {
    boolean matched = exact && cursor < count && startAt(cursor) < known;
    return matched ? startAt(cursor) + lengths[(int) found[cursor]] : NONE;
  }

  private void fetch(byte[] text, int resume, int to) {
    firstFetch = firstFetch == NONE ? resume : firstFetch;
    int limit = (int) Math.min(to, 3L * (resume - firstFetch) + FIRST_WINDOW + resume);
    count = 0;
    cursor = 0;
    paused = limit < to;
    known = paused ? limit - lag : to;
    finder.find(text, resume, limit, this);
    batch = Math.min(4 * batch, MAX_BATCH);
  }

  @Override
  public boolean accept(int start, int end, int pattern) {
    long occurrence = ((long) start << 32) | pattern;
    int place = count;
    while (place > 0 && startAt(place - 1) > start) {
      place--;
    }
    if (place > 0 && startAt(place - 1) == start) {
      found[place - 1] = Math.min(found[place - 1], occurrence);
    } else {
      if (count == found.length) {
        found = Arrays.copyOf(found, 2 * count);
      }
      for (int i = count++; i > place; i--) {
        found[i] = found[i - 1];
      }
      found[place] = occurrence;
    }
    // A batch ends only when enough of it is final, for the rest is fetched again.
    if (count < batch || startAt(batch - 1) >= end - lag) {
      return true;
    }
    known = end - lag;
    paused = false;
    return false;
  }

  private int startAt(int index) {
    return (int) (found[index] >>> 32);
  }
}
