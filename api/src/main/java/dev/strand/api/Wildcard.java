package dev.strand.api;

import java.util.Arrays;

/** The patterns of {@link SymbolTable#keysThatMatch}. */
final class Wildcard {
  private Wildcard() {}

  static byte[] literalPrefix(byte[] pattern) {
    int length = 0;
    while (length < pattern.length && pattern[length] != '.') {
      length++;
    }
    return Arrays.copyOf(pattern, length);
  }

  static boolean matches(byte[] pattern, byte[] key) {
    int at = 0;
    for (byte symbol : pattern) {
      if (at == key.length || (symbol != '.' && symbol != key[at])) {
        return false;
      }
      at += symbol == '.' ? Math.max(1, Utf8.sequenceLength(key, at, key.length)) : 1;
    }
    return at == key.length;
  }
}
