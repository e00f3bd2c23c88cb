package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.MatchSink;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the pattern at each position that a filter lets through.
 *
 * <p>With a fallback it keeps an account: each candidate is charged, and each byte passed pays one
 * unit back. When the debt passes the allowance, the fallback searches a stretch of text. So the
 * whole is linear if the fallback is, and a bad patch of text does not slow the rest.
 *
 * @param pattern longer than a word
 * @param charge the bytes that the fallback searches in the time that one candidate takes
 */
record FilteredScan(byte[] pattern, Filter filter, @Nullable Scan fallback, int charge)
    implements Scan {
  static final int ALLOWANCE_IN_CANDIDATES = 32;

  /** Long enough that using up the allowance again after it costs little. */
  static final int STRETCH = 1 << 15;

  private static final int PROBE_CHARGE = 16;

  /** A shorter run of overlapping matches does not repay filling the batch again after it. */
  private static final int SHORTEST_RUN = 1024;

  /** Returns a search by a filter of {@link Probes}. */
  static Scan probing(byte[] pattern, Filter probes, @Nullable Scan fallback) {
    return pattern.length <= Probes.COUNT
        ? new ExactScan(pattern.length, probes)
        : new FilteredScan(pattern, probes, fallback, PROBE_CHARGE);
  }

  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int m = pattern.length;
    int limit = to - m + 1;
    long allowance = (long) ALLOWANCE_IN_CANDIDATES * charge + m / 2;
    // The position by which the work done so far will have been paid for.
    long paidAt = from;
    // The latest match seen here. A fallback covers more than m bytes, so no run spans one.
    int latest = from - m;
    Batch batch = new Batch();
    refill:
    for (int at = from; at < limit; ) {
      at = batch.refill(filter, text, at, limit);
      for (int block = 0; block < batch.blocks(); block++) {
        int first = batch.start(block);
        for (long marks = batch.marks(block); marks != 0; marks &= marks - 1) {
          int start = first + Long.numberOfTrailingZeros(marks);
          int agreed = agreed(text, start);
          if (agreed == m) {
            int period = start - latest;
            latest = period < m && fallback != null ? lastInRun(text, start, period, to) : start;
            int stop = report(start, latest, period, sink);
            if (stop >= 0) {
              return stop;
            } else if (latest > start) {
              at = latest + 1;
              continue refill;
            }
          }
          if (fallback == null) {
            continue;
          }
          paidAt = Math.max(paidAt, start) + charge + (agreed >> 3);
          if (paidAt - start > allowance) {
            int end = (int) Math.min(to, 16L * m + start + STRETCH);
            int reached = fallback.scan(text, start + 1, end, sink);
            if (reached < end) {
              return reached;
            }
            at = end - m + 1;
            continue refill;
          }
        }
      }
    }
    return to;
  }

  /**
   * After two matches in a row, the next ones follow at the same distance for as long as the text
   * keeps that period. Returns the last in a stretch, or {@code start} if the run is short.
   */
  private int lastInRun(byte[] text, int start, int period, int to) {
    int from = start + pattern.length;
    int end = from + (int) Math.min(to - from, (long) STRETCH + pattern.length);
    int differs = Arrays.mismatch(text, from, end, text, from - period, end - period);
    int length = differs < 0 ? end - from : differs;
    return length < SHORTEST_RUN ? start : start + length - length % period;
  }

  /** Returns the start of the match at which the sink said to stop, or -1. */
  private int report(int first, int last, int period, MatchSink sink) {
    for (int start = first; ; start += period) {
      if (!sink.accept(start, start + pattern.length, 0)) {
        return start;
      } else if (start == last) {
        return -1;
      }
    }
  }

  /** Compares by words; returns the length of the pattern, or the offset of a word that differs. */
  private int agreed(byte[] text, int start) {
    int last = pattern.length - Long.BYTES;
    int j = 0;
    while (WordFilter.word(text, start + j) == WordFilter.word(pattern, j)) {
      if (j == last) {
        return pattern.length;
      }
      j = Math.min(last, j + Long.BYTES);
    }
    return j;
  }

  @Override
  public List<Exhibit> explain() {
    List<Exhibit> exhibits = new ArrayList<>(List.of(filter.explain()));
    if (fallback != null) {
      exhibits.addAll(fallback.explain());
    }
    return exhibits;
  }
}
