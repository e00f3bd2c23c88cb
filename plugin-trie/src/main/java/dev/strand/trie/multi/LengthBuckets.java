package dev.strand.trie.multi;

import java.util.Arrays;
import java.util.List;

/**
 * Divides a set of patterns into four buckets by length.
 *
 * <p>A bucket is filtered and hashed by only as many bytes as its shortest pattern has, so a few
 * short patterns must not share one with the many long ones.
 */
public final class LengthBuckets {
  public static final int COUNT = 4;

  /** Patterns are told apart by at most this many of their last bytes. */
  static final int MAX_WIDTH = 2 * Long.BYTES;

  /** How many patterns have each length, the longer ones counted at MAX_WIDTH. */
  private final int[] histogram = new int[MAX_WIDTH + 1];

  /** Bucket b holds the lengths from bounds[b] up to bounds[b + 1]. */
  private final int[] bounds = new int[COUNT + 1];

  /** The length of the longest pattern. */
  public final int longest;

  /** The length of all patterns together. */
  public final long bytes;

  /** Takes at least one pattern, and tries every way to cut the lengths. */
  public LengthBuckets(List<byte[]> patterns) {
    int most = 0;
    long total = 0;
    int index = 0;
    for (byte[] pattern : patterns) {
      PatternAutomaton.requireNotEmpty(pattern, index++);
      histogram[Math.min(pattern.length, MAX_WIDTH)]++;
      most = Math.max(most, pattern.length);
      total += pattern.length;
    }
    longest = most;
    bytes = total;
    while (histogram[bounds[0]] == 0) {
      bounds[0]++;
    }
    Arrays.fill(bounds, 1, COUNT + 1, MAX_WIDTH + 1);
    double least = Double.MAX_VALUE;
    for (int a = bounds[0] + 1; a <= MAX_WIDTH + 1; a++) {
      for (int b = Math.min(a + 1, MAX_WIDTH + 1); b <= MAX_WIDTH + 1; b++) {
        for (int c = Math.min(b + 1, MAX_WIDTH + 1); c <= MAX_WIDTH + 1; c++) {
          double sum =
              weight(bounds[0], a) + weight(a, b) + weight(b, c) + weight(c, MAX_WIDTH + 1);
          if (sum < least) {
            least = sum;
            bounds[1] = a;
            bounds[2] = b;
            bounds[3] = c;
          }
        }
      }
    }
  }

  /** Weighs a bucket with these lengths, supposing that each byte halves its chance matches. */
  private double weight(int from, int to) {
    return Math.scalb((double) between(from, to), -from);
  }

  private int between(int from, int to) {
    int count = 0;
    for (int length = from; length < to; length++) {
      count += histogram[length];
    }
    return count;
  }

  int of(int length) {
    int bucket = 0;
    while (Math.min(length, MAX_WIDTH) >= bounds[bucket + 1]) {
      bucket++;
    }
    return bucket;
  }

  /** Returns a number of bytes, at most MAX_WIDTH, that each of the bucket's patterns has. */
  public int width(int bucket) {
    return Math.min(bounds[bucket], MAX_WIDTH);
  }

  int size(int bucket) {
    return between(bounds[bucket], bounds[bucket + 1]);
  }
}
