package dev.strand.sort;

import java.util.Arrays;

/**
 * One stable pass of key-indexed counting: count each digit, sum the counts into positions, and
 * move the keys there. It visits only the counters between the least and the greatest digit.
 */
final class CountingPass {
  private final byte[][] keys;
  private final byte[][] moved;
  private final char[] digits;
  private final int[] ends = new int[KeyOperations.RADIX];
  private int least;
  private int greatest;

  CountingPass(byte[][] keys) {
    this.keys = keys;
    moved = new byte[keys.length][];
    digits = new char[keys.length];
  }

  /** Orders {@code keys[from, to)} by their {@link KeyOperations#digit} at {@code depth}. */
  void byByte(int from, int to, int depth) {
    for (int i = from; i < to; i++) {
      digits[i] = (char) KeyOperations.digit(keys[i], depth);
    }
    distribute(from, to);
  }

  /** Orders all keys by the eight bits of their length that start at bit {@code shift}. */
  void byLength(int shift) {
    for (int i = 0; i < keys.length; i++) {
      digits[i] = (char) ((keys[i].length >>> shift) & 0xFF);
    }
    distribute(0, keys.length);
  }

  /** Returns the least digit of the last pass. */
  int least() {
    return least;
  }

  /** Returns the greatest digit of the last pass. */
  int greatest() {
    return greatest;
  }

  /** Returns where the keys with a digit from {@link #least} to {@link #greatest} now end. */
  int end(int digit) {
    return ends[digit];
  }

  private void distribute(int from, int to) {
    if (least <= greatest) {
      Arrays.fill(ends, least, greatest + 1, 0);
    }
    int low = KeyOperations.RADIX;
    int high = 0;
    for (int i = from; i < to; i++) {
      int digit = digits[i];
      ends[digit]++;
      low = Math.min(low, digit);
      high = Math.max(high, digit);
    }
    least = low;
    greatest = high;
    if (low == high) {
      ends[low] = to;
      return;
    }
    int start = from;
    for (int digit = low; digit <= high; digit++) {
      int count = ends[digit];
      ends[digit] = start;
      start += count;
    }
    for (int i = from; i < to; i++) {
      moved[ends[digits[i]]++] = keys[i];
    }
    System.arraycopy(moved, from, keys, from, to - from);
  }
}
