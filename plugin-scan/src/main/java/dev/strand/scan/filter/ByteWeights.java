package dev.strand.scan.filter;

import dev.strand.frequency.ByteFrequency;

/** The guessed frequency of each byte as a whole number, by which filters rank their tests. */
final class ByteWeights {
  /** The guesses are out of this many bytes. */
  static final int SCALE = 1000;

  /** Added to each guess, so that no filter relies on one byte never occurring. */
  private static final int FLOOR = 2;

  private static final int[] GUESSES = guesses();

  private ByteWeights() {}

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
    for (int value = 0; value < guesses.length; value++) {
      guesses[value] = FLOOR + (int) Math.round(SCALE * ByteFrequency.of(value));
    }
    return guesses;
  }
}
