package dev.strand.regex;

/** An assertion about the bytes on either side of a position. Sets of them are bit masks. */
enum Look {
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
  static final int EDGE = 3;
  static final int SIDES = 4;

  private static final byte[] SIDE_OF_BYTE = new byte[256];

  static {
    for (int value = 0; value < 0x80; value++) {
      SIDE_OF_BYTE[value] = (byte) (NamedClasses.WORD.contains(value) ? WORD : OTHER);
    }
    SIDE_OF_BYTE['\n'] = NEWLINE;
  }

  final String syntax;

  Look(String syntax) {
    this.syntax = syntax;
  }

  @SuppressWarnings("EnumOrdinal") // The masks are never stored.
  int bit() {
    return 1 << ordinal();
  }

  @SuppressWarnings("EnumOrdinal")
  static Look withBit(int bit) {
    return values()[Integer.numberOfTrailingZeros(bit)];
  }

  static int side(int value) {
    return SIDE_OF_BYTE[value & 0xFF];
  }

  /** Returns the side, or {@link #OTHER} if none of the assertions can tell the two apart. */
  static int relevant(int side, int looks) {
    int telling =
        switch (side) {
          case WORD -> WORD_BOUNDARY.bit() | NOT_WORD_BOUNDARY.bit();
          case NEWLINE -> LINE_START.bit() | LINE_END.bit();
          default -> looks;
        };
    return (looks & telling) != 0 ? side : OTHER;
  }

  static int before(byte[] text, int from, int at) {
    return at == from ? EDGE : side(text[at - 1]);
  }

  static int after(byte[] text, int at, int to) {
    return at == to ? EDGE : side(text[at]);
  }

  /** Returns the assertions that hold between two sides. */
  static int holding(int before, int after) {
    int looks = (before == WORD) != (after == WORD) ? WORD_BOUNDARY.bit() : NOT_WORD_BOUNDARY.bit();
    looks |= before == EDGE ? TEXT_START.bit() : 0;
    looks |= before >= NEWLINE ? LINE_START.bit() : 0;
    looks |= after == EDGE ? TEXT_END.bit() : 0;
    looks |= after >= NEWLINE ? LINE_END.bit() : 0;
    return looks;
  }

  static int holding(byte[] text, int from, int at, int to) {
    return holding(before(text, from, at), after(text, at, to));
  }
}
