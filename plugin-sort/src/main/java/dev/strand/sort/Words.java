package dev.strand.sort;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads keys a machine word at a time, with few branches that depend on a key's length. */
final class Words {
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  /** Over more bytes than this, the JDK's vector loop repays the cost of calling it. */
  private static final int WORDWISE_LIMIT = 128;

  private Words() {}

  /**
   * Returns the eight bytes from {@code depth}, the first highest, and zeros past the key's end.
   */
  static long at(byte[] key, int depth) {
    if (depth >= key.length) {
      return 0;
    }
    if (key.length < Long.BYTES) {
      return shortWord(key, key.length) << (Byte.SIZE * depth);
    }
    int start = Math.min(depth, key.length - Long.BYTES);
    return (long) LONG.get(key, start) << (Byte.SIZE * (depth - start));
  }

  /** Returns a key's first 1 to 7 bytes in the high end, from loads that may overlap. */
  private static long shortWord(byte[] key, int length) {
    int last = length - 1;
    if (length >= Integer.BYTES) {
      long high = (int) INT.get(key, 0);
      long low = (int) INT.get(key, length - Integer.BYTES) & 0xFFFFFFFFL;
      return (high << Integer.SIZE) | (low << (Long.SIZE - Byte.SIZE * length));
    }
    int middle = length >>> 1;
    return ((long) key[0] << 56)
        | ((key[middle] & 0xFFL) << (56 - Byte.SIZE * middle))
        | ((key[last] & 0xFFL) << (56 - Byte.SIZE * last));
  }

  /** Compares as {@link KeyOperations#compare} does. */
  static int compare(byte[] a, byte[] b, int depth) {
    int length = Math.min(a.length, b.length);
    if (length - depth > WORDWISE_LIMIT) {
      return KeyOperations.compare(a, b, depth);
    }
    long x = 0;
    long y = 0;
    if (length >= Long.BYTES) {
      int last = length - Long.BYTES;
      for (int at = depth; at < last; at += Long.BYTES) {
        x = (long) LONG.get(a, at);
        y = (long) LONG.get(b, at);
        if (x != y) {
          return Long.compareUnsigned(x, y);
        }
      }
      x = (long) LONG.get(a, last);
      y = (long) LONG.get(b, last);
    } else if (length > 0) {
      x = shortWord(a, length);
      y = shortWord(b, length);
    }
    return x == y ? a.length - b.length : Long.compareUnsigned(x, y);
  }
}
