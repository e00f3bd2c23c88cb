package dev.strand.scan;

import dev.strand.api.MatchSink;

/**
 * The search that takes over from a filter where its candidates cost too much.
 *
 * <p>The filter's caller keeps an account. Each candidate is charged, and each byte passed pays one
 * unit back, so the account is one number: the position by which all will have been paid. When that
 * runs too far ahead, the fallback searches a stretch of text. So the whole is linear if the
 * fallback is, and a bad patch of text does not slow the rest.
 *
 * @param m the pattern's length
 * @param price the bytes that the fallback searches in the time that one candidate takes
 */
record Fallback(Scan scan, int m, int price) {
  static final int ALLOWANCE_IN_CANDIDATES = 32;

  /** Long enough that using up the allowance again after it costs little. */
  static final int STRETCH = 1 << 15;

  /** Returns the account after a candidate at {@code start} that agreed in so many bytes. */
  long charge(long paidAt, int start, int agreed) {
    return Math.max(paidAt, start) + price + (agreed >> 3);
  }

  boolean isDue(long paidAt, int start) {
    return paidAt - start > ALLOWANCE_IN_CANDIDATES * price + m / 2;
  }

  /**
   * Searches a stretch.
   *
   * @return where the next match may start, or {@code ~start} of the match that stopped the sink
   */
  int search(byte[] text, int from, int to, MatchSink sink) {
    int end = (int) Math.min(to, 16L * m + from + STRETCH);
    int reached = scan.scan(text, from, end, sink);
    return reached < end ? ~reached : end - m + 1;
  }
}
