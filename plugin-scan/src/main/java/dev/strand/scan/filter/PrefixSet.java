package dev.strand.scan.filter;

import java.util.Arrays;

/**
 * A hashed set of the patterns' first bytes, which turns most false candidates away in one load.
 */
public final class PrefixSet {
  private static final int HASH_BITS = 14;

  private final long[] bits = new long[(1 << HASH_BITS) / Long.SIZE];

  /** Keeps as many bytes of a word as the shortest pattern has. */
  private final long mask;

  public PrefixSet(byte[][] patterns) {
    int length = Long.BYTES;
    for (byte[] pattern : patterns) {
      length = Math.min(length, pattern.length);
    }
    mask = -1L >>> (Long.SIZE - Byte.SIZE * length);
    for (byte[] pattern : patterns) {
      int hash = hash(Arrays.copyOf(pattern, Long.BYTES), 0);
      bits[hash / Long.SIZE] |= 1L << hash;
    }
  }

  /** Reads eight bytes. */
  public boolean mayStartAt(byte[] text, int at) {
    int hash = hash(text, at);
    return (bits[hash >>> 6] & (1L << hash)) != 0;
  }

  private int hash(byte[] bytes, int at) {
    return Words.hash(Words.at(bytes, at) & mask, HASH_BITS);
  }
}
