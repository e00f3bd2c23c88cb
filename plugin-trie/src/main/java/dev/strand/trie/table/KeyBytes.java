package dev.strand.trie.table;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The steps on keys that several tables share. */
final class KeyBytes {
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Over more bytes than this, the JDK's vector loop repays the cost of calling it. */
  private static final int WORDWISE_LIMIT = 64;

  private KeyBytes() {}

  static boolean startsWith(byte[] key, byte[] prefix) {
    return key.length >= prefix.length
        && Arrays.equals(key, 0, prefix.length, prefix, 0, prefix.length);
  }

  /** Returns the eight bytes from {@code at}, the first lowest. */
  static long word(byte[] key, int at) {
    return (long) LONG.get(key, at);
  }

  /**
   * Returns up to eight bytes from {@code at}, which is inside the key, and zeros past its end.
   *
   * @param shortWord the key's {@link #shortWord}
   */
  static long wordFrom(byte[] key, int at, long shortWord) {
    int start = Math.min(at, key.length - Long.BYTES);
    return (key.length < Long.BYTES ? shortWord : word(key, start)) >>> (Byte.SIZE * (at - start));
  }

  /**
   * Returns the {@link #word} that ends with a key of under eight bytes, as if zeros led it, and 0
   * for a longer key.
   */
  static long shortWord(byte[] key) {
    int last = key.length - 1;
    if (last < 0 || key.length >= Long.BYTES) {
      return 0;
    }
    // Seven loads whatever the length, as the end of a loop would be mispredicted.
    long word =
        (key[0] & 0xFFL)
            | (key[Math.min(1, last)] & 0xFFL) << 8
            | (key[Math.min(2, last)] & 0xFFL) << 16
            | (key[Math.min(3, last)] & 0xFFL) << 24
            | (key[Math.min(4, last)] & 0xFFL) << 32
            | (key[Math.min(5, last)] & 0xFFL) << 40
            | (key[last] & 0xFFL) << 48;
    return word << (Long.SIZE - Byte.SIZE * key.length);
  }

  /**
   * Returns true if two arrays agree in {@code length} bytes, which are at least eight. It compares
   * four words a step, so most lengths take the same branches.
   */
  static boolean equalWords(byte[] a, int aFrom, byte[] b, int bFrom, int length) {
    if (length > WORDWISE_LIMIT) {
      return Arrays.equals(a, aFrom, aFrom + length, b, bFrom, bFrom + length);
    }
    int last = length - Long.BYTES;
    long difference = 0;
    for (int i = 0; i < length; i += 4 * Long.BYTES) {
      difference |=
          difference(a, aFrom, b, bFrom, Math.min(i, last))
              | difference(a, aFrom, b, bFrom, Math.min(i + 8, last))
              | difference(a, aFrom, b, bFrom, Math.min(i + 16, last))
              | difference(a, aFrom, b, bFrom, Math.min(i + 24, last));
    }
    return difference == 0;
  }

  private static long difference(byte[] a, int aFrom, byte[] b, int bFrom, int i) {
    return word(a, aFrom + i) ^ word(b, bFrom + i);
  }
}
