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
    long word = 0;
    for (byte symbol : key) {
      word = (word >>> Byte.SIZE) | ((long) symbol << (Long.SIZE - Byte.SIZE));
    }
    return word;
  }
}
