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
 * <p>With a fallback it keeps an account: each candidate is charged, and each byte skipped pays one
 * unit back. When the debt passes the allowance, the fallback searches a stretch of text. So the
 * whole is linear if the fallback is, and a bad patch of text does not slow the rest.
 *
 * @param charge the bytes that the fallback searches in the time that one candidate takes
 */
record FilteredScan(byte[] pattern, Filter filter, @Nullable Scan fallback, int charge)
    implements Scan {
  /** Short calls make the JIT compile a filter early, and as a whole method. */
  static final int CHUNK = 1 << 14;

  private static final int ALLOWANCE_IN_CANDIDATES = 32;

  /** Long enough that using up the allowance again after it costs little. */
  private static final int STRETCH = 1 << 14;

  FilteredScan(byte[] pattern, Filter filter) {
    this(pattern, filter, null, 0);
  }

  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int m = pattern.length;
    int limit = to - m + 1;
    long debt = 0;
    for (int at = from; at < limit; ) {
      int stop = at + Math.min(CHUNK, limit - at);
      int candidate = filter.next(text, at, stop);
      debt = Math.max(0, debt - (candidate - at));
      at = candidate;
      if (at >= stop) {
        continue;
      }
      int differs = Arrays.mismatch(text, at, at + m, pattern, 0, m);
      if (differs < 0 && !sink.accept(at, at + m, 0)) {
        return at;
      }
      at++;
      debt += charge + (differs < 0 ? m : differs) / Long.BYTES;
      if (fallback != null && debt > ALLOWANCE_IN_CANDIDATES * charge + m / 2) {
        int end = (int) Math.min(to, at + STRETCH + 16L * m);
        int reached = fallback.scan(text, at, end, sink);
        if (reached < end) {
          return reached;
        }
        at = end - m + 1;
        debt = 0;
      }
    }
    return to;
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
