package dev.strand.regex.syntax;

/** An assertion about the characters on either side of a position. Sets of them are bit masks. */
public enum Look {
  TEXT_START("\\A"),
  TEXT_END("\\z"),
  LINE_START("^"),
  LINE_END("$"),
  WORD_BOUNDARY("\\b"),
  NOT_WORD_BOUNDARY("\\B"),
  UNICODE_WORD_BOUNDARY("(?u:\\b)"),
  NOT_UNICODE_WORD_BOUNDARY("(?u:\\B)");

  // What can lie on one side of a position, as far as an assertion can tell.
  static final int OTHER = 0;
  static final int WORD = 1;

  /** A byte of a word character that is not ASCII. */
  public static final int UNICODE_WORD = 2;

  static final int NEWLINE = 3;
  public static final int EDGE = 4;
  public static final int SIDES = 5;

  private static final int ASCII_BOUNDARIES = WORD_BOUNDARY.bit() | NOT_WORD_BOUNDARY.bit();
  private static final int UNICODE_BOUNDARIES =
      UNICODE_WORD_BOUNDARY.bit() | NOT_UNICODE_WORD_BOUNDARY.bit();

  private static final byte[] SIDE_OF_BYTE = new byte[256];

  static {
    for (int value = 0; value < 0x80; value++) {
      SIDE_OF_BYTE[value] = (byte) (NamedClasses.WORD.contains(value) ? WORD : OTHER);
    }
    SIDE_OF_BYTE['\n'] = NEWLINE;
  }

  public final String syntax;

  Look(String syntax) {
    this.syntax = syntax;
  }

  @SuppressWarnings("EnumOrdinal") // The masks are never stored.
  public int bit() {
    return 1 << ordinal();
  }

  @SuppressWarnings("EnumOrdinal")
  public static Look withBit(int bit) {
    return values()[Integer.numberOfTrailingZeros(bit)];
  }

  /** Tells whether any of the assertions needs a whole code point, and not only the next byte. */
  public static boolean needsCodePoints(int looks) {
    return (looks & UNICODE_BOUNDARIES) != 0;
  }

  /** Returns the side that a byte is, unless it is part of a {@link #UNICODE_WORD}. */
  public static int side(int value) {
    return SIDE_OF_BYTE[value & 0xFF];
  }

  /** Returns the side, or a plainer one if none of the assertions can tell the two apart. */
  public static int relevant(int side, int looks) {
    int telling =
        switch (side) {
          case WORD -> ASCII_BOUNDARIES | UNICODE_BOUNDARIES;
          case UNICODE_WORD -> UNICODE_BOUNDARIES;
          case NEWLINE -> LINE_START.bit() | LINE_END.bit();
          default -> looks;
        };
    if ((looks & telling) == 0) {
      return OTHER;
    }
    return side == UNICODE_WORD && (looks & ASCII_BOUNDARIES) == 0 ? WORD : side;
  }

  /** Returns what lies before a position, as far as the given assertions need to know. */
  public static int before(byte[] text, int from, int at, int to, int looks) {
    return at == from ? EDGE : sideAt(text, from, at - 1, to, looks);
  }

  /** Returns what lies after a position, as far as the given assertions need to know. */
  public static int after(byte[] text, int from, int at, int to, int looks) {
    return at == to ? EDGE : sideAt(text, from, at, to, looks);
  }

  private static int sideAt(byte[] text, int from, int at, int to, int looks) {
    return needsCodePoints(looks) && text[at] < 0 && UnicodeWord.covers(text, from, at, to)
        ? UNICODE_WORD
        : side(text[at]);
  }

  private static boolean isWord(int side) {
    return side == WORD || side == UNICODE_WORD;
  }

  /** Returns the assertions that hold between two sides. */
  public static int holding(int before, int after) {
    int looks = (before == WORD) != (after == WORD) ? WORD_BOUNDARY.bit() : NOT_WORD_BOUNDARY.bit();
    looks |=
        isWord(before) != isWord(after)
            ? UNICODE_WORD_BOUNDARY.bit()
            : NOT_UNICODE_WORD_BOUNDARY.bit();
    looks |= before == EDGE ? TEXT_START.bit() : 0;
    looks |= before >= NEWLINE ? LINE_START.bit() : 0;
    looks |= after == EDGE ? TEXT_END.bit() : 0;
    looks |= after >= NEWLINE ? LINE_END.bit() : 0;
    return looks;
  }

  /** Returns which of the given assertions hold at a position. */
  public static int holding(byte[] text, int from, int at, int to, int looks) {
    return looks & holding(before(text, from, at, to, looks), after(text, from, at, to, looks));
  }
}
