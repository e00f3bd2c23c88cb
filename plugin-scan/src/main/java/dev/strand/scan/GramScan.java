package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.MatchSink;
import dev.strand.api.Table;
import dev.strand.scan.filter.Words;
import java.util.ArrayList;
import java.util.List;

/**
 * Skips by the eight bytes under the end of a long pattern, after Lecroq's HASHq (2007).
 *
 * <p>Few of a text's 8-grams occur in the pattern, whatever the alphabet. So the stride is nearly
 * always the longest, and the processor can run ahead without waiting for the table.
 */
final class GramScan implements Scan {
  private static final int TABLE_BITS = 13;

  /** More would crowd the table, and this stride already skips most cache lines. */
  private static final int MOST_GRAMS = 255;

  /** What a candidate costs, in bytes that the fallback searches in the same time. */
  private static final int CHARGE = 128;

  /** By a gram's hash: 1 plus the shift that aligns it with the pattern, or 0 if it is absent. */
  private final byte[] shifts = new byte[1 << TABLE_BITS];

  private final byte[] pattern;
  private final Fallback fallback;
  private final int lastGram;
  private final int stride;

  GramScan(byte[] pattern, Scan fallback) {
    this.pattern = pattern;
    this.fallback = new Fallback(fallback, pattern.length, CHARGE);
    lastGram = pattern.length - Long.BYTES;
    stride = Math.min(MOST_GRAMS, lastGram + 1);
    for (int shift = stride - 1; shift >= 0; shift--) {
      shifts[Words.hash(Words.at(pattern, lastGram - shift), TABLE_BITS)] = (byte) (shift + 1);
    }
  }

  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int m = pattern.length;
    int limit = to - m + 1;
    long paidAt = from;
    for (int at = from; at < limit; ) {
      int start = nextCandidate(text, at, limit);
      if (start == limit) {
        break;
      }
      int agreed = Words.agreed(pattern, text, start);
      if (agreed == m && !sink.accept(start, start + m, 0)) {
        return start;
      }
      paidAt = fallback.charge(paidAt, start, agreed);
      at = fallback.isDue(paidAt, start) ? fallback.search(text, start + 1, to, sink) : start + 1;
      if (at < 0) {
        return ~at;
      }
    }
    return to;
  }

  /** Returns the first position from {@code from} on where a match may start, or the limit. */
  private int nextCandidate(byte[] text, int from, int limit) {
    // A difference, since a stride may pass the greatest int.
    for (int at = from; at - limit < 0; at += stride) {
      int entry = shifts[Words.hash(Words.at(text, at + lastGram), TABLE_BITS)] & 0xFF;
      if (entry != 0) {
        return at + Math.min(entry - 1, limit - at);
      }
    }
    return limit;
  }

  @Override
  public List<Exhibit> explain() {
    List<Exhibit> exhibits = new ArrayList<>();
    exhibits.add(
        new Table(
            "skips by 8-grams",
            List.of("offset of the gram read", "shift if the pattern lacks it"),
            List.of(List.of(lastGram, stride))));
    exhibits.addAll(fallback.scan().explain());
    return exhibits;
  }
}
