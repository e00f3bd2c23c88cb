package dev.strand.regex.syntax;

/** The flags that {@code (?i)} and the like set, as bits of a mask. */
final class Flags {
  /** The letter of the flag {@code 1 << i} is at index i. */
  static final String LETTERS = "imsUux";

  static final int ANY_CASE = 1;
  static final int MULTILINE = 2;
  static final int DOT_ALL = 4;
  static final int UNGREEDY = 8;
  static final int UNICODE = 16;
  static final int FREE_SPACING = 32;

  private Flags() {}
}
