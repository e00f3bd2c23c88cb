package dev.strand.sort;

import java.util.BitSet;

/** Sorts keys that already rise or fall, in one pass. On other keys it gives up within a few. */
final class Monotone {
  private Monotone() {}

  /** Returns true if the keys are now sorted; if not, they are as they were. */
  static boolean sort(byte[][] keys) {
    int at = 1;
    while (at < keys.length && Keys.compare(keys[at - 1], keys[at], 0) <= 0) {
      at++;
    }
    if (at >= keys.length) {
      return true;
    }
    if (at > 1 && Keys.compare(keys[0], keys[at - 1], 0) != 0) {
      return false;
    }
    BitSet repeats = new BitSet();
    repeats.set(1, at);
    for (at++; at < keys.length; at++) {
      int order = Keys.compare(keys[at - 1], keys[at], 0);
      if (order < 0) {
        return false;
      }
      if (order == 0) {
        repeats.set(at);
      }
    }
    // Each run of equal keys is reversed twice, which keeps the sort stable.
    for (int second = repeats.nextSetBit(0); second >= 0; ) {
      int end = repeats.nextClearBit(second);
      reverse(keys, second - 1, end);
      second = repeats.nextSetBit(end);
    }
    reverse(keys, 0, keys.length);
    return true;
  }

  private static void reverse(byte[][] keys, int from, int to) {
    for (int i = from, j = to - 1; i < j; i++, j--) {
      Keys.swap(keys, i, j);
    }
  }
}
