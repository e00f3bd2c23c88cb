package dev.strand.scan;

import static dev.strand.scan.filter.Words.at;

import dev.strand.api.MatchSink;
import dev.strand.scan.filter.Probes;
import dev.strand.scan.filter.Words;

/**
 * Searches a text too short to repay a {@code Filter}, such as one line, and allocates nothing.
 *
 * <p>Each step tests probes at two words of positions. A step that would pass the end is moved back
 * to overlap the one before, so the last bytes need no loop of their own.
 */
final class ShortScan implements Scan {
  /** A text is short if a match could start at fewer places than this. */
  static final int POSITIONS = 256;

  private static final int STEP = 2 * Long.BYTES;

  private final byte[] pattern;
  private final int m;
  private final int offset0;
  private final int offset1;
  private final long symbol0;
  private final long symbol1;

  ShortScan(byte[] pattern, Probes probes) {
    this.pattern = pattern;
    m = pattern.length;
    offset0 = probes.offsets()[0];
    offset1 = probes.offsets()[1];
    symbol0 = Words.spread(probes.symbols()[0]);
    symbol1 = Words.spread(probes.symbols()[1]);
  }

  /** Most texts have no candidate, so that path is kept apart from the calls that confirm one. */
  @Override
  public int scan(byte[] text, int from, int to, MatchSink sink) {
    int at = skip(text, from, to);
    return at == to ? to : confirm(text, at, to, sink);
  }

  /** Returns a position from which one of the next 16 may start a match, or {@code to}. */
  private int skip(byte[] text, int from, int to) {
    int positions = to - m + 1 - from;
    if (positions < STEP) {
      return positions > 0 && mayMatchInPartOfAStep(text, from, to, positions) ? from : to;
    }
    int last = from + positions - STEP;
    for (int at = from; ; at = Math.min(last, at + STEP)) {
      long low = Words.zeroSigns(differences(text, at));
      long high = Words.zeroSigns(differences(text, at + Long.BYTES));
      if (((low | high) & Words.SIGNS) != 0) {
        return at;
      } else if (at == last) {
        return to;
      }
    }
  }

  /** Tests the first eight positions and the last eight, or fewer than eight twice. */
  private boolean mayMatchInPartOfAStep(byte[] text, int from, int to, int positions) {
    if (to - from < Long.BYTES) {
      return true;
    }
    int width = Math.min(Long.BYTES, positions);
    long low = Words.zeroSigns(differences(text, from, to));
    long high = Words.zeroSigns(differences(text, from + positions - width, to));
    return ((low | high) & Words.SIGNS) << (Long.SIZE - Byte.SIZE * width) != 0;
  }

  /** Returns a zero byte for each of eight positions that passes. */
  private long differences(byte[] text, int at) {
    return (at(text, at + offset0) ^ symbol0) | (at(text, at + offset1) ^ symbol1);
  }

  private long differences(byte[] text, int at, int to) {
    return (upTo(text, at + offset0, to) ^ symbol0) | (upTo(text, at + offset1, to) ^ symbol1);
  }

  /** Returns the word at a position, with zeros for what lies past the end. */
  private static long upTo(byte[] text, int position, int to) {
    int loaded = Math.min(position, to - Long.BYTES);
    return at(text, loaded) >>> (Byte.SIZE * (position - loaded));
  }

  private int confirm(byte[] text, int from, int to, MatchSink sink) {
    for (int at = from; at != to; ) {
      int end = at + Math.min(STEP, to - m + 1 - at);
      for (long bits = candidates(text, at, end); bits != 0; bits &= bits - 1) {
        int start = at + Long.numberOfTrailingZeros(bits);
        if (Words.agreed(pattern, text, start) == m && !sink.accept(start, start + m, 0)) {
          return start;
        }
      }
      at = skip(text, end, to);
    }
    return to;
  }

  /** Returns a bit for each of up to 16 positions that passes. */
  private long candidates(byte[] text, int from, int limit) {
    int second = limit - from - Long.BYTES;
    if (second >= 0) {
      return Words.zeros(differences(text, from))
          | (Words.zeros(differences(text, from + second)) << second);
    }
    long bits = 0;
    for (int at = from; at < limit; at++) {
      bits |= text[at + offset0] == (byte) symbol0 ? 1L << (at - from) : 0;
    }
    return bits;
  }
}
