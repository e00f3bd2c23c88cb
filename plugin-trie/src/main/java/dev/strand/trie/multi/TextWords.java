package dev.strand.trie.multi;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads eight bytes as one little-endian word, so that the latest byte is the highest. */
final class TextWords {
  /** 2⁶⁴ over the golden ratio: the top bits of a word's product with it are a good hash. */
  static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private TextWords() {}

  static long at(byte[] bytes, int start) {
    return (long) LONGS.get(bytes, start);
  }

  /**
   * Returns the eight bytes before {@code end}, with zeros for any that lie before {@code from}.
   */
  static long before(byte[] bytes, int from, int end) {
    if (end - from >= Long.BYTES) {
      return at(bytes, end - Long.BYTES);
    }
    long word = 0;
    for (int at = from; at < end; at++) {
      word = (word >>> Byte.SIZE) | ((long) bytes[at] << (Long.SIZE - Byte.SIZE));
    }
    return word;
  }

  /** Returns the mask of a word's last {@code count} bytes: none below 1, and all from 8. */
  static long lastBytes(int count) {
    return count <= 0 ? 0 : -1L << (Byte.SIZE * Math.max(0, Long.BYTES - count));
  }
}
