package dev.strand.trie;

import java.util.Arrays;

/**
 * A hash that gives each of a node's labels a link of its own, among 2 to 256.
 *
 * <p>The whole function is one {@code int}: a multiplier whose low five bits are also the shift
 * that follows. So a step down the tree takes one multiplication and no branch, in a node of any
 * size.
 */
final class LabelHash {
  /** The hash of a node that has no links. */
  static final int LEAF = 0;

  /** The multipliers to try at one size. More would make nodes smaller, and insertion slower. */
  private static final int TRIES = 48;

  /** 2^32 divided by the golden ratio: its multiples spread evenly. */
  private static final int GOLDEN = 0x9E3779B9;

  private LabelHash() {}

  static int index(int hash, int label) {
    return (label * hash) >>> hash;
  }

  /** Returns the number of links that {@code hash} chooses among. */
  static int capacity(int hash) {
    return hash == LEAF ? 0 : 1 << -hash;
  }

  /** Returns a hash that keeps distinct {@code labels} apart, in at least {@code least} links. */
  static int separating(int[] labels, int least) {
    if (labels.length == 0) {
      return LEAF;
    }
    long[] taken = new long[256 / Long.SIZE];
    int links = Math.max(2, Math.max(least, labels.length));
    for (int shift = Integer.numberOfLeadingZeros(links - 1); ; shift--) {
      // The first multiplier takes a label's low bits, which cannot fail with 256 links.
      int multiplier = 1 << shift;
      for (int attempt = 1; attempt <= TRIES; attempt++) {
        int hash = (multiplier & -Integer.SIZE) | shift;
        if (separates(hash, labels, taken)) {
          return hash;
        }
        multiplier = (multiplier + attempt) * GOLDEN;
      }
    }
  }

  private static boolean separates(int hash, int[] labels, long[] taken) {
    Arrays.fill(taken, 0);
    for (int label : labels) {
      int index = index(hash, label);
      if ((taken[index / Long.SIZE] & (1L << index)) != 0) {
        return false;
      }
      taken[index / Long.SIZE] |= 1L << index;
    }
    return true;
  }
}
