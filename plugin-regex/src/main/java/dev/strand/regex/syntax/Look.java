package dev.strand.regex.syntax;

/** An assertion about the bytes on either side of a position. Sets of them are bit masks. */
public enum Look {
  TEXT_START("\\A"),
  TEXT_END("\\z"),
  LINE_START("^"),
  LINE_END("$"),
  WORD_BOUNDARY("\\b"),
  NOT_WORD_BOUNDARY("\\B");

  // What can lie on one side of a position, as far as an assertion can tell.
  static final int OTHER = 0;
  static final int WORD = 1;
  static final int NEWLINE = 2;
  public static final int EDGE = 3;
  public static final int SIDES = 4;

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

  public static int side(int value) {
    return SIDE_OF_BYTE[value & 0xFF];
  }

  /** Returns the side, or {@link #OTHER} if none of the assertions can tell the two apart. */
  public static int relevant(int side, int looks) {
    int telling =
        switch (side) {
          case WORD -> WORD_BOUNDARY.bit() | NOT_WORD_BOUNDARY.bit();
          case NEWLINE -> LINE_START.bit() | LINE_END.bit();
          default -> looks;
        };
    return (looks & telling) != 0 ? side : OTHER;
  }

  public static int before(byte[] text, int from, int at) {
    return at == from ? EDGE : side(text[at - 1]);
  }

  public static int after(byte[] text, int at, int to) {
    return at == to ? EDGE : side(text[at]);
  }

  /** Returns the assertions that hold between two sides. */
  public static int holding(int before, int after) {
    int looks = (before == WORD) != (after == WORD) ? WORD_BOUNDARY.bit() : NOT_WORD_BOUNDARY.bit();
    looks |= before == EDGE ? TEXT_START.bit() : 0;
    looks |= before >= NEWLINE ? LINE_START.bit() : 0;
    looks |= after == EDGE ? TEXT_END.bit() : 0;
    looks |= after >= NEWLINE ? LINE_END.bit() : 0;
    return looks;
  }

  public static int holding(byte[] text, int from, int at, int to) {
    return holding(before(text, from, at), after(text, at, to));
  }
}
