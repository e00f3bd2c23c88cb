package dev.strand.trie;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** The steps on keys that several tables share. */
final class Keys {
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Keys() {}

  static boolean startsWith(byte[] key, byte[] prefix) {
    return key.length >= prefix.length
        && Arrays.equals(key, 0, prefix.length, prefix, 0, prefix.length);
  }

  /** Returns the eight bytes from {@code at}, the first lowest. */
  static long word(byte[] key, int at) {
    return (long) LONG.get(key, at);
  }

  /** Returns the {@link #word} that ends with a key of under eight bytes, as if zeros led it. */
  static long shortWord(byte[] key) {
    int last = key.length - 1;
    if (last < 0) {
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
}
