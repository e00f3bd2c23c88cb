package dev.strand.regex.syntax;

import dev.strand.api.Utf8;

/**
 * The word characters of UTS #18, annex C: alphabetic characters, marks, decimal digits, connector
 * punctuation and the two joiners.
 */
public final class UnicodeWord {
  private static final int CATEGORIES =
      (1 << Character.NON_SPACING_MARK)
          | (1 << Character.ENCLOSING_MARK)
          | (1 << Character.COMBINING_SPACING_MARK)
          | (1 << Character.DECIMAL_DIGIT_NUMBER)
          | (1 << Character.CONNECTOR_PUNCTUATION);

  private static final byte YES = 1;
  private static final byte NO = -1;

  /** The answers so far for the first plane, or 0. Threads may race: each writes the same value. */
  private static final byte[] KNOWN = new byte[Character.MIN_SUPPLEMENTARY_CODE_POINT];

  private UnicodeWord() {}

  static boolean contains(int point) {
    return Character.isAlphabetic(point)
        || ((CATEGORIES >> Character.getType(point)) & 1) != 0
        || point == 0x200C
        || point == 0x200D;
  }

  /** Tells whether the byte at {@code at} is part of a well-formed word character of the range. */
  public static boolean covers(byte[] text, int from, int at, int to) {
    int lead = at;
    while (lead > from && at - lead < 3 && (text[lead] & 0xC0) == 0x80) {
      lead--;
    }
    return lead + lengthAt(text, lead, to) > at;
  }

  /** Returns the length in bytes of the word character that starts at {@code at}, or 0 for none. */
  public static int lengthAt(byte[] text, int at, int to) {
    int length = Utf8.sequenceLength(text, at, to);
    return length > 0 && lookUp(Utf8.codePointAt(text, at, length)) ? length : 0;
  }

  private static boolean lookUp(int point) {
    if (point >= KNOWN.length) {
      return contains(point);
    }
    byte known = KNOWN[point];
    if (known == 0) {
      known = contains(point) ? YES : NO;
      KNOWN[point] = known;
    }
    return known == YES;
  }
}
