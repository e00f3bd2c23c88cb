package dev.strand.trie.table;

import java.util.Random;

/**
 * A hash that gives each of a node's labels a link of its own, among 2 to 256.
 *
 * <p>Each label has a fixed code of 64 bits, and a hash picks a window of it: its low byte is a
 * shift, and its high byte a mask. So a step down the tree takes no branch, in a node of any size.
 *
 * <p>The codes are linear: that of {@code a ^ b} is the XOR of those of a and b. Whether two labels
 * collide thus depends only on {@code a ^ b}, and one {@code long} holds the answer for all 64
 * shifts. OR-ing those over every pair of labels leaves a zero for each shift that keeps them
 * apart.
 */
final class LabelHash {
  /** The hash of a node that has no links. */
  static final int LEAF = 0;

  private static final int LABELS = 256;
  private static final long[] CODES = codes();

  /** Bit s at {@code width * LABELS + (a ^ b)} is set if a and b collide under the shift s. */
  private static final long[] COLLISIONS = collisions();

  private LabelHash() {}

  /** A code's low byte is the label, which cannot collide among 256 links. The rest is random. */
  private static long[] codes() {
    long[] codes = new long[LABELS];
    Random random = new Random(1);
    for (int bit = 1; bit < LABELS; bit *= 2) {
      long code = (random.nextLong() << Byte.SIZE) | bit;
      for (int lower = 0; lower < bit; lower++) {
        codes[bit + lower] = code ^ codes[lower];
      }
    }
    return codes;
  }

  private static long[] collisions() {
    long[] collisions = new long[(Byte.SIZE + 1) * LABELS];
    for (int difference = 0; difference < LABELS; difference++) {
      long apart = 0;
      for (int width = 1; width <= Byte.SIZE; width++) {
        apart |= CODES[difference] >>> (width - 1);
        collisions[width * LABELS + difference] = ~apart;
      }
    }
    return collisions;
  }

  static int index(int hash, int label) {
    return (int) (CODES[label] >>> hash) & (hash >>> Byte.SIZE);
  }

  /** Returns the number of links that {@code hash} chooses among. */
  static int capacity(int hash) {
    // Adds one unless the hash is LEAF, without a branch.
    return (hash >>> Byte.SIZE) + (-hash >>> 31);
  }

  /** Returns a hash that keeps two labels apart in two links, if they differ. */
  static int separating(int a, int b) {
    return of(COLLISIONS[LABELS + (a ^ b)], 1);
  }

  /**
   * Returns a hash that keeps the distinct {@code labels[0, count)} apart, in at least {@code
   * least} links.
   */
  static int separating(int[] labels, int count, int least) {
    if (count == 0) {
      return LEAF;
    }
    int links = Math.max(2, Math.max(least, count));
    for (int width = Integer.SIZE - Integer.numberOfLeadingZeros(links - 1); ; width++) {
      long failing = 0;
      for (int i = count - 1; i > 0 && failing != -1; i--) {
        for (int j = 0; j < i; j++) {
          failing |= COLLISIONS[width * LABELS + (labels[i] ^ labels[j])];
        }
      }
      if (failing != -1) {
        return of(failing, width);
      }
    }
  }

  /** Returns the hash with the least shift that is not {@code failing}, or else with none. */
  private static int of(long failing, int width) {
    return (((1 << width) - 1) << Byte.SIZE) | (Long.numberOfTrailingZeros(~failing) % Long.SIZE);
  }
}
