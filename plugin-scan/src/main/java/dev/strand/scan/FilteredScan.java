package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.MatchSink;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the pattern at each position that a filter lets through.
 *
 * <p>With a fallback it keeps an account: each candidate is charged, and each byte passed pays one
 * unit back. When the debt passes the allowance, the fallback searches a stretch of text. So the
 * whole is linear if the fallback is, and a bad patch of text does not slow the rest.
 *
 * @param charge the bytes that the fallback searches in the time that one candidate takes
 */
record FilteredScan(byte[] pattern, Filter filter, @Nullable Scan fallback, int charge)
    implements Scan {
  static final int ALLOWANCE_IN_CANDIDATES = 32;

  /** Long enough that using up the allowance again after it costs little. */
  static final int STRETCH = 1 << 15;

  FilteredScan(byte[] pattern, Filter filter) {
    this(pattern, filter, null, 0);
  }

  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int m = pattern.length;
    int limit = to - m + 1;
    long allowance = ALLOWANCE_IN_CANDIDATES * charge + m / 2;
    // The position by which the work done so far will have been paid for.
    long paidAt = from;
    Batch batch = new Batch();
    refill:
    for (int at = from; at < limit; ) {
      at = batch.refill(filter, text, at, limit);
      for (int block = 0; block < batch.blocks(); block++) {
        int first = batch.start(block);
        for (long marks = batch.marks(block); marks != 0; marks &= marks - 1) {
          int start = first + Long.numberOfTrailingZeros(marks);
          // The probes of a short pattern are all of it.
          int agreed = m <= Probes.COUNT ? m : agreed(text, start);
          if (agreed == m && !sink.accept(start, start + m, 0)) {
            return start;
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
