package dev.strand.compress;

import java.io.IOException;
import java.util.Arrays;

/**
 * Finds, writes and reads which byte values a block uses. The stored form is 16 bits that say which
 * rows of 16 values are in use, then 16 bits for each such row.
 */
final class Symbols {
  static final int RADIX = 256;

  private static final int ROW = 16;
  private static final int FIRST_BIT = 1 << (ROW - 1);

  private Symbols() {}

  /** Returns how often each byte value occurs. */
  static int[] count(byte[] block) {
    int[] counts = new int[RADIX];
    for (byte symbol : block) {
      counts[symbol & 0xFF]++;
    }
    return counts;
  }

  /** Returns the values whose count is not zero, in rising order. */
  static int[] used(int[] counts) {
    int[] symbols = new int[RADIX];
    int size = 0;
    for (int symbol = 0; symbol < RADIX; symbol++) {
      if (counts[symbol] > 0) {
        symbols[size++] = symbol;
      }
    }
    return Arrays.copyOf(symbols, size);
  }

  static void write(int[] symbols, BitWriter out) {
    int rowsInUse = 0;
    int[] rows = new int[ROW];
    for (int symbol : symbols) {
      rowsInUse |= FIRST_BIT >>> (symbol / ROW);
      rows[symbol / ROW] |= FIRST_BIT >>> (symbol % ROW);
    }
    out.write(rowsInUse, ROW);
    for (int row : rows) {
      if (row != 0) {
        out.write(row, ROW);
      }
    }
  }

  /** Returns at least one value, in rising order. */
  static int[] read(BitReader in) throws IOException {
    int rowsInUse = in.read(ROW);
    int[] present = new int[RADIX];
    for (int row = 0; row < ROW; row++) {
      if ((rowsInUse & (FIRST_BIT >>> row)) != 0) {
        for (int column = 0; column < ROW; column++) {
          present[row * ROW + column] = in.read(1);
        }
      }
    }
    int[] symbols = used(present);
    if (symbols.length == 0) {
      throw new DamageException("a block has no symbols");
    }
    return symbols;
  }

  /** Returns a code as its {@code width} binary digits. */
  static String binary(int code, int width) {
    return Integer.toBinaryString(code | (1 << width)).substring(1);
  }
}
