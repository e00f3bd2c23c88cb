package dev.strand.trie;

import java.util.Arrays;

/** Tests on keys that the JDK lacks. */
final class Keys {
  private Keys() {}

  static boolean startsWith(byte[] key, byte[] prefix) {
    return key.length >= prefix.length
        && Arrays.equals(key, 0, prefix.length, prefix, 0, prefix.length);
  }
}
