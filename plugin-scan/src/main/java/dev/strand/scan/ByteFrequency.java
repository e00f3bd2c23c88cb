package dev.strand.scan;

import java.util.Arrays;

/**
 * A rough guess at how common each byte is in UTF-8 text whose script uses it. A wrong guess costs
 * speed, and never a match.
 */
final class ByteFrequency {
  /** The guesses are out of this many bytes. */
  static final int SCALE = 1000;

  private static final int[] GUESSES = guesses();

  private ByteFrequency() {}

  static int of(int symbol) {
    return GUESSES[symbol & 0xFF];
  }

  /** Returns the sum over the bytes that differ from {@code symbol} only in the ignored bits. */
  static int of(byte symbol, byte ignored) {
    int sum = of(symbol);
    for (int flips = ignored & 0xFF; flips != 0; flips = (flips - 1) & ignored) {
      sum += of(symbol ^ flips);
    }
    return sum;
  }

  private static int[] guesses() {
    int[] guesses = new int[256];
    Arrays.fill(guesses, 0, 0x80, 3);
    Arrays.fill(guesses, '0', '9' + 1, 10);
    // A script has 64 continuation bytes, but few lead bytes: two each for Greek, Cyrillic, Arabic.
    Arrays.fill(guesses, 0x80, 0xC0, 12);
    Arrays.fill(guesses, 0xC0, 0x100, 60);
    Arrays.fill(guesses, 0xCE, 0xDA, 200);
    String english = "etaoinsrhldcumfpgwybvkxjqz";
    for (int rank = 0, share = 90; rank < english.length(); rank++, share = share * 9 / 10) {
      guesses[english.charAt(rank)] = 2 + share;
      guesses[english.charAt(rank) - 'a' + 'A'] = 2 + share / 10;
    }
    String russian = "оеаинтсрвл";
    for (int rank = 0; rank < russian.length(); rank++) {
      guesses[0x80 | (russian.charAt(rank) & 0x3F)] = 45 - 3 * rank;
    }
    guesses[' '] = 160;
    guesses[0] = 100;
    guesses['\n'] = 25;
    guesses['.'] = 15;
    guesses[','] = 15;
    return guesses;
  }
}
