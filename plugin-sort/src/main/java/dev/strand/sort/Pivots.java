package dev.strand.sort;

import java.util.SplittableRandom;

/**
 * Chooses the pivots of one quicksort: each is the median of three keys at random places, so no
 * natural order of the input is a bad one. The seed is fixed, so that runs can be repeated.
 */
final class Pivots {
  private final SplittableRandom random = new SplittableRandom(0);

  /** Returns the index of a pivot in {@code [from, to)}. */
  int choose(byte[][] keys, int from, int to) {
    int a = random.nextInt(from, to);
    int b = random.nextInt(from, to);
    int c = random.nextInt(from, to);
    boolean rising = KeyOperations.compare(keys[a], keys[b], 0) < 0;
    if (rising == (KeyOperations.compare(keys[b], keys[c], 0) < 0)) {
      return b;
    }
    return rising == (KeyOperations.compare(keys[a], keys[c], 0) < 0) ? c : a;
  }

  /** Returns the median of three keys' digits at {@code depth}, and reads no other byte. */
  int chooseDigit(byte[][] keys, int from, int to, int depth) {
    int a = KeyOperations.digit(keys[random.nextInt(from, to)], depth);
    int b = KeyOperations.digit(keys[random.nextInt(from, to)], depth);
    int c = KeyOperations.digit(keys[random.nextInt(from, to)], depth);
    return Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
  }
}
