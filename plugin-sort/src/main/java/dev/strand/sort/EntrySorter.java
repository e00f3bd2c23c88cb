package dev.strand.sort;

import java.util.Arrays;

/**
 * Sorts ranges of an array of distinct, non-negative numbers. No branch depends on their order: a
 * mispredicted branch costs as much as dozens of the steps taken here.
 */
final class EntrySorter {
  /** Up to this many entries, comparing every pair costs less than the radix passes. */
  private static final int RANK_LIMIT = 64;

  /** The widest digit whose counters and write positions stay in the L1 cache. */
  private static final int MAX_DIGIT_BITS = 11;

  private final long[] entries;
  private final long[] spare;
  private final int[] counts;

  EntrySorter(long[] entries) {
    this.entries = entries;
    spare = new long[entries.length];
    counts = new int[1 << digitBits(entries.length)];
  }

  /**
   * Sorts {@code entries[from, to)}.
   *
   * @param varying the bits to sort by; entries that agree in them must be in order already
   */
  void sort(int from, int to, long varying) {
    if (to - from <= RANK_LIMIT) {
      rank(from, to);
      System.arraycopy(spare, from, entries, from, to - from);
      return;
    }
    long[] source = entries;
    long[] target = spare;
    long widest = (1L << digitBits(to - from)) - 1;
    while (varying != 0) {
      int shift = Long.numberOfTrailingZeros(varying);
      int mask = -1 >>> Integer.numberOfLeadingZeros((int) ((varying >>> shift) & widest));
      pass(source, target, from, to, shift, mask);
      varying &= ~(widest << shift);
      long[] filled = target;
      target = source;
      source = filled;
    }
    if (source != entries) {
      System.arraycopy(source, from, entries, from, to - from);
    }
  }

  /** Returns a width that gives about as many counters as entries. */
  private static int digitBits(int size) {
    return Math.min(MAX_DIGIT_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(size));
  }

  /** Places each entry in {@link #spare} by counting the smaller ones, four entries at a time. */
  private void rank(int from, int to) {
    int last = to - 1;
    for (int i = from; i < to; i += 4) {
      long a = entries[i];
      long b = entries[i + Math.min(1, last - i)];
      long c = entries[i + Math.min(2, last - i)];
      long d = entries[i + Math.min(3, last - i)];
      long belowA = 0;
      long belowB = 0;
      long belowC = 0;
      long belowD = 0;
      for (int j = from; j < to; j++) {
        long other = entries[j];
        belowA += (other - a) >>> 63;
        belowB += (other - b) >>> 63;
        belowC += (other - c) >>> 63;
        belowD += (other - d) >>> 63;
      }
      spare[from + (int) belowA] = a;
      spare[from + (int) belowB] = b;
      spare[from + (int) belowC] = c;
      spare[from + (int) belowD] = d;
    }
  }

  /** A stable counting pass on the digit {@code entry >>> shift & mask}. */
  private void pass(long[] source, long[] target, int from, int to, int shift, int mask) {
    Arrays.fill(counts, 0, mask + 1, 0);
    for (int i = from; i < to; i++) {
      counts[(int) (source[i] >>> shift) & mask]++;
    }
    int start = from;
    for (int digit = 0; digit <= mask; digit++) {
      int count = counts[digit];
      counts[digit] = start;
      start += count;
    }
    for (int i = from; i < to; i++) {
      long entry = source[i];
      target[counts[(int) (entry >>> shift) & mask]++] = entry;
    }
  }
}
