package dev.strand.shell.families.regex;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.Utf8;

/**
 * Bytes as a String that knows where each char came from. An invalid byte becomes one U+FFFD.
 *
 * @param offsets for each char, and for the end, its index in the bytes; empty if all is ASCII
 */
record DecodedText(String string, int from, int[] offsets) {
  static DecodedText of(byte[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] >= 0) {
      at++;
    }
    if (at == to) {
      return new DecodedText(new String(text, from, to - from, ISO_8859_1), from, new int[0]);
    }
    char[] chars = new char[to - from];
    int[] offsets = new int[to - from + 1];
    int count = 0;
    for (at = from; at < to; ) {
      int length = Utf8.sequenceLength(text, at, to);
      int codePoint = length == 0 ? 0xFFFD : Utf8.codePointAt(text, at, length);
      for (int units = Character.toChars(codePoint, chars, count); units > 0; units--) {
        offsets[count++] = at;
      }
      at += Math.max(1, length);
    }
    offsets[count] = to;
    return new DecodedText(new String(chars, 0, count), from, offsets);
  }

  /** Returns the index in the bytes of the char at {@code index}. */
  int offset(int index) {
    return offsets.length == 0 ? from + index : offsets[index];
  }

  /** Returns true if {@code index} lies between the halves of a surrogate pair. */
  boolean splits(int index) {
    return index < string.length() && Character.isLowSurrogate(string.charAt(index));
  }
}
