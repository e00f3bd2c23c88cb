package dev.strand.sort;

import java.util.Arrays;
import java.util.function.IntFunction;

/** The steps on keys that several sorts share. */
final class KeyOperations {
  /** The digit of a key that has ended. It is below the digit of every byte. */
  static final int END = 0;

  /** The number of digits: one for each byte value, and {@link #END}. */
  static final int RADIX = 257;

  private static final int FIRST_WINDOW = 256;

  private KeyOperations() {}

  static int digit(byte[] key, int depth) {
    return depth < key.length ? (key[depth] & 0xFF) + 1 : END;
  }

  /** Compares two keys that agree in their first {@code depth} bytes. */
  static int compare(byte[] a, byte[] b, int depth) {
    return depth == 0
        ? Arrays.compareUnsigned(a, b)
        : Arrays.compareUnsigned(a, depth, a.length, b, depth, b.length);
  }

  static void swap(byte[][] keys, int i, int j) {
    byte[] key = keys[i];
    keys[i] = keys[j];
    keys[j] = key;
  }

  /**
   * Returns the length of the prefix that the keys in {@code [from, to)} share, known to be at
   * least {@code depth}. It looks through windows that double, so that a late key that differs
   * early wastes no more reads than the prefix itself took.
   */
  static int sharedPrefix(IntFunction<byte[]> keys, int from, int to, int depth) {
    byte[] first = keys.apply(from);
    for (long window = FIRST_WINDOW; ; window *= 2) {
      int end = (int) Math.min(first.length, depth + window);
      for (int i = from + 1; i < to && end > depth; i++) {
        end = agreeUntil(first, keys.apply(i), depth, end);
      }
      if (end < depth + window) {
        return end;
      }
      depth = end;
    }
  }

  /** Returns the first index in {@code [from, to)} where {@code b} ends or differs, else to. */
  private static int agreeUntil(byte[] a, byte[] b, int from, int to) {
    int offset = Arrays.mismatch(a, from, to, b, from, Math.min(to, b.length));
    return offset < 0 ? to : from + offset;
  }
}
