package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.MatchSink;
import dev.strand.scan.filter.Candidates;
import dev.strand.scan.filter.Filter;
import dev.strand.scan.filter.Probes;
import dev.strand.scan.filter.WordFilter;
import dev.strand.scan.filter.Words;
import dev.strand.scan.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compares the pattern at each position that passes its {@link Probes}.
 *
 * <p>With a {@link Fallback}, that searches wherever the comparing costs too much, and a run of
 * overlapping matches is followed by its period. So the whole is linear.
 */
final class ProbeScan implements Scan {
  /** What a candidate costs, in bytes that the fallback searches in the same time. */
  private static final int CHARGE = 8;

  /** A shorter run of overlapping matches does not repay sifting again after it. */
  private static final int SHORTEST_RUN = 1024;

  private final byte[] pattern;
  private final int m;
  private final Filter[] filters;
  private final ShortScan shortScan;
  private final @Nullable Fallback fallback;

  /**
   * @param vectors null for scalar code
   * @param linear null for no fallback
   */
  ProbeScan(byte[] pattern, Probes probes, @Nullable Vectors vectors, @Nullable Scan linear) {
    this.pattern = pattern;
    m = pattern.length;
    filters = vectors == null ? WordFilter.levels(probes) : vectors.levels(probes);
    shortScan = new ShortScan(pattern, probes);
    fallback = linear == null ? null : new Fallback(linear, m, CHARGE);
  }

  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int limit = to - m + 1;
    if (limit - from < ShortScan.POSITIONS) {
      return shortScan.scan(text, from, to, sink);
    }
    Candidates candidates = new Candidates(filters, text, from, limit);
    return m <= Probes.FIRST
        ? reportAll(candidates, to, sink)
        : confirm(candidates, text, from, to, sink);
  }

  /** The probes are the whole pattern, so every candidate is a match. */
  private int reportAll(Candidates candidates, int to, MatchSink sink) {
    for (long bits; (bits = candidates.next()) != 0; ) {
      for (int block = candidates.start(); bits != 0; bits &= bits - 1) {
        int start = block + Long.numberOfTrailingZeros(bits);
        if (!sink.accept(start, start + m, 0)) {
          return start;
        }
      }
    }
    return to;
  }

  private int confirm(Candidates candidates, byte[] text, int from, int to, MatchSink sink) {
    long paidAt = from;
    // The latest match seen here. A fallback covers more than m bytes, so no run spans one.
    int latest = from - m;
    for (long bits; (bits = candidates.next()) != 0; ) {
      for (int block = candidates.start(); bits != 0; bits &= bits - 1) {
        int start = block + Long.numberOfTrailingZeros(bits);
        int agreed = Words.agreed(pattern, text, start);
        if (agreed < m) {
          candidates.falseAlarm();
        } else {
          int period = start - latest;
          latest = period < m && fallback != null ? lastInRun(text, start, period, to) : start;
          int stop = report(start, latest, period, sink);
          if (stop >= 0) {
            return stop;
          } else if (latest > start) {
            candidates.skipTo(latest + 1);
            break;
          }
        }
        if (fallback != null) {
          paidAt = fallback.charge(paidAt, start, agreed);
          if (fallback.isDue(paidAt, start)) {
            int next = fallback.search(text, start + 1, to, sink);
            if (next < 0) {
              return ~next;
            }
            candidates.skipTo(next);
            break;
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
    int from = start + m;
    int end = from + (int) Math.min(to - from, (long) Fallback.STRETCH + m);
    int differs = Arrays.mismatch(text, from, end, text, from - period, end - period);
    int length = differs < 0 ? end - from : differs;
    return length < SHORTEST_RUN ? start : start + length - length % period;
  }

  /** Returns the start of the match at which the sink said to stop, or -1. */
  private int report(int first, int last, int period, MatchSink sink) {
    for (int start = first; ; start += period) {
      if (!sink.accept(start, start + m, 0)) {
        return start;
      } else if (start == last) {
        return -1;
      }
    }
  }

  @Override
  public List<Exhibit> explain() {
    List<Exhibit> exhibits = new ArrayList<>(List.of(filters[0].explain()));
    if (fallback != null && m > Probes.FIRST) {
      exhibits.addAll(fallback.scan().explain());
    }
    return exhibits;
  }
}
