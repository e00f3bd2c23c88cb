package dev.strand.examples.peers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.Utf8;

/**
 * Bytes as the String that a library searches, with the way back to the bytes.
 *
 * @param offsets for each char, and for the end, its index in the bytes; empty if a char is a byte
 * @param wellFormed false if the decoding met a byte outside every UTF-8 sequence
 */
record Text(String string, int from, int[] offsets, boolean wellFormed) {
  /** A lone surrogate, which no well-formed pattern contains. */
  private static final char STRAY_BYTE = 0xDC80;

  static Text latin1(byte[] bytes, int from, int to) {
    return new Text(new String(bytes, from, to - from, ISO_8859_1), from, new int[0], true);
  }

  static Text utf8(byte[] bytes, int from, int to) {
    char[] chars = new char[to - from];
    int[] offsets = new int[to - from + 1];
    int count = 0;
    boolean wellFormed = true;
    for (int at = from; at < to; ) {
      int length = Utf8.sequenceLength(bytes, at, to);
      wellFormed &= length > 0;
      int codePoint = length == 0 ? STRAY_BYTE : Utf8.codePointAt(bytes, at, length);
      for (int units = Character.toChars(codePoint, chars, count); units > 0; units--) {
        offsets[count++] = at;
      }
      at += Math.max(1, length);
    }
    offsets[count] = to;
    return new Text(
        new String(chars, 0, count), from, count == to - from ? new int[0] : offsets, wellFormed);
  }

  /** Returns the index in the bytes of the char at {@code index}. */
  int offset(int index) {
    return offsets.length == 0 ? from + index : offsets[index];
  }
}
