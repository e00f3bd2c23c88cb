package dev.strand.trie.multi;

import java.util.List;

/**
 * How a {@link GramFilter} reads the text.
 *
 * <p>A longer stride reads fewer grams. But the shortest pattern must hold a gram wherever the
 * stride falls, so the grams are shorter and more of them match by chance.
 *
 * @param length the bytes in a gram
 * @param stride the bytes from one gram to the next: 1, 2 or 4
 * @param hashBits the table has 2 to this power rows
 */
public record GramShape(int length, int stride, int hashBits) {
  static final int MAX_HASH_BITS = 22;
  private static final int MIN_HASH_BITS = 15;

  /** At a stride of 4 one gram decides alone, and a short one may be a single UTF-8 character. */
  private static final int SHORTEST_FOR_STRIDE_4 = 10;

  /** Measured times, of which only the ratios to one another and to the automaton's matter. */
  private static final double GRAM_NANOS = 0.9;

  private static final double CANDIDATE_NANOS = 30;

  /** About so many patterns are enough to estimate the alphabet. */
  private static final int SAMPLE = 1000;

  /** Returns the shape that is expected to be fastest. */
  public static GramShape fastest(LengthBuckets buckets, int patterns, double alphabet) {
    // The table grows more slowly than the set, as a large one trades candidates for cache misses.
    int setBits = Integer.SIZE - Integer.numberOfLeadingZeros(patterns);
    int hashBits = Math.max(MIN_HASH_BITS, Math.min(MAX_HASH_BITS, 7 + setBits * 3 / 4));
    int shortest = buckets.width(0);
    GramShape best = new GramShape(Math.min(Long.BYTES, shortest), 1, hashBits);
    int longestStride = Math.min(shortest, shortest >= SHORTEST_FOR_STRIDE_4 ? 4 : 2);
    for (int stride = 2; stride <= longestStride; stride *= 2) {
      var shape = new GramShape(Math.min(Long.BYTES, shortest - stride + 1), stride, hashBits);
      if (shape.nanosPerByte(buckets, alphabet) < best.nanosPerByte(buckets, alphabet)) {
        best = shape;
      }
    }
    return best;
  }

  /**
   * Returns the size of the uniform alphabet in which two bytes are equal as often as they are in
   * the patterns: about 4 for DNA and 16 for English. The text is supposed to be like them.
   */
  public static double effectiveAlphabet(List<byte[]> patterns) {
    long[] counts = new long[256];
    long total = 0;
    long equalPairs = 0;
    int step = 1 + patterns.size() / SAMPLE;
    int index = 0;
    for (byte[] pattern : patterns) {
      if (index++ % step == 0) {
        int start = Math.max(0, pattern.length - LengthBuckets.MAX_WIDTH);
        for (int at = start; at < pattern.length; at++) {
          equalPairs += 2 * counts[pattern[at] & 0xFF]++ + 1;
          total++;
        }
      }
    }
    return (double) total * total / equalPairs;
  }

  /** Returns how many of its last grams the filter knows of a pattern of {@code width} bytes. */
  int grams(int width) {
    return Math.min(GramFilter.LANES, width - length + 1);
  }

  /** Estimates the time for a byte of text: that of reading it, and of its chance candidates. */
  public double nanosPerByte(LengthBuckets buckets, double alphabet) {
    double sameRow = Math.pow(alphabet, -length) + Math.pow(2, -hashBits);
    double candidates = 0;
    for (int bucket = 0; bucket < LengthBuckets.COUNT; bucket++) {
      double first = 1 - Math.exp(-buckets.size(bucket) * sameRow);
      // The next gram overlaps this one, so it also passes if only its new bytes agree.
      double next = Math.min(1, first + Math.pow(alphabet, -stride));
      int grams = grams(buckets.width(bucket));
      for (int lane = 0; lane < stride; lane++) {
        int furtherGrams = (grams - 1 - lane) / stride;
        candidates += first * Math.pow(next, furtherGrams);
      }
    }
    return (GRAM_NANOS + CANDIDATE_NANOS * candidates) / stride;
  }
}
