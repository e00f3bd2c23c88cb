package dev.strand.rk;

import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The fingerprint of a window of symbols: a polynomial in a random base, modulo the prime 2^61 - 1.
 *
 * <p>Two different windows of w symbols agree for at most w - 1 bases. The modulus is a Mersenne
 * prime, so reducing takes shifts and additions, and no division.
 */
final class RollingHash {
  static final long MODULUS = (1L << 61) - 1;

  private final long base;
  private final int width;

  /** Minus base^width: adding a symbol times this cancels it as it leaves the window. */
  private final long cancel;

  private final long[] cancelByte = new long[256];

  RollingHash(int width) {
    this(width, ThreadLocalRandom.current().nextLong(256, MODULUS));
  }

  RollingHash(int width, long base) {
    this.base = base;
    this.width = width;
    long power = MODULUS - 1;
    for (int i = 0; i < width; i++) {
      power = multiplyAdd(power, base, 0);
    }
    cancel = power;
    for (int symbol = 0; symbol < cancelByte.length; symbol++) {
      cancelByte[symbol] = multiplyAdd(symbol, cancel, 0);
    }
  }

  /** Returns (a * b + c) mod MODULUS, for a and b below 2^61 and c below 2^62. */
  static long multiplyAdd(long a, long b, long c) {
    long low = a * b;
    long sum = (low & MODULUS) + c + ((Math.multiplyHigh(a, b) << 3) | (low >>> 61));
    long folded = (sum & MODULUS) + (sum >>> 61);
    return folded >= MODULUS ? folded - MODULUS : folded;
  }

  int width() {
    return width;
  }

  /** Returns the fingerprint of the window that starts at {@code from}. */
  long of(byte[] bytes, int from) {
    long hash = 0;
    for (int i = from; i < from + width; i++) {
      hash = append(hash, bytes[i] & 0xFF);
    }
    return hash;
  }

  /** Extends a window that is not yet full. */
  long append(long hash, long entering) {
    return multiplyAdd(hash, base, entering);
  }

  /** Moves a full window on by one byte. */
  long rollByte(long hash, byte leaving, byte entering) {
    return multiplyAdd(hash, base, cancelByte[leaving & 0xFF] + (entering & 0xFF));
  }

  /** Moves a full window on by one symbol, which may be any value below the modulus. */
  long roll(long hash, long leaving, long entering) {
    return multiplyAdd(hash, base, multiplyAdd(leaving, cancel, entering));
  }

  /** Shows the parameters; as text, because many JSON readers round numbers past 2^53. */
  static Table show(List<RollingHash> hashes) {
    List<List<?>> rows = new ArrayList<>();
    for (RollingHash hash : hashes) {
      rows.add(
          List.of(
              hash.width,
              Long.toString(hash.base),
              "2^61 - 1",
              Long.toString(MODULUS - hash.cancel)));
    }
    return new Table("hash parameters", List.of("window", "base", "modulus", "base^window"), rows);
  }
}
