package dev.strand.api;

/** Reads code points from bytes that may not be well-formed UTF-8, the same way everywhere. */
public final class Utf8 {
  private Utf8() {}

  /**
   * Returns the length, 1 to 4, of the well-formed sequence that starts at {@code at} and ends by
   * {@code to}, or 0 if there is none. Overlong forms, surrogates and values past U+10FFFF are not
   * well formed.
   *
   * @param at an index below {@code to}
   */
  public static int sequenceLength(byte[] text, int at, int to) {
    int lead = text[at] & 0xFF;
    if (lead < 0x80) {
      return 1;
    }
    int length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || length > to - at) {
      return 0;
    }
    int second = text[at + 1] & 0xFF;
    int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (second < least || second > most) {
      return 0;
    }
    for (int i = 2; i < length; i++) {
      if ((text[at + i] & 0xC0) != 0x80) {
        return 0;
      }
    }
    return length;
  }

  /**
   * Returns the code point of the sequence at {@code at}.
   *
   * @param length what {@link #sequenceLength} returned for it, which must not be 0
   */
  public static int codePointAt(byte[] text, int at, int length) {
    int codePoint = length == 1 ? text[at] : text[at] & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      codePoint = (codePoint << 6) | (text[at + i] & 0x3F);
    }
    return codePoint;
  }
}
