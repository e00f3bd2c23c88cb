package dev.strand.api;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A set of byte values, numbered from 0 in unsigned order, so that indexes sort as the bytes do.
 * Methods that take a symbol accept a {@code byte}, signed as it is, or a value from 0 to 255.
 */
public final class Alphabet {
  /** The digits 0 and 1. */
  public static final Alphabet BINARY = of("01".getBytes(US_ASCII));

  /** The bases A, C, G and T. */
  public static final Alphabet DNA = of("ACGT".getBytes(US_ASCII));

  /** The one-letter codes of the 20 standard amino acids. */
  public static final Alphabet PROTEIN = of("ACDEFGHIKLMNPQRSTVWY".getBytes(US_ASCII));

  /** The values 0 to 127. */
  public static final Alphabet ASCII = below(128);

  /** All 256 byte values. */
  public static final Alphabet BYTES = below(256);

  private final int[] symbols;
  private final int[] indexes = new int[256];

  private Alphabet(BitSet present) {
    symbols = present.stream().toArray();
    Arrays.fill(indexes, -1);
    for (int index = 0; index < symbols.length; index++) {
      indexes[symbols[index]] = index;
    }
  }

  /** Returns the alphabet of the values that occur in any of {@code texts}. */
  public static Alphabet of(byte[]... texts) {
    boolean[] seen = new boolean[256];
    for (byte[] text : texts) {
      for (byte symbol : text) {
        seen[symbol & 0xFF] = true;
      }
    }
    BitSet present = new BitSet();
    for (int symbol = 0; symbol < seen.length; symbol++) {
      present.set(symbol, seen[symbol]);
    }
    return new Alphabet(present);
  }

  private static Alphabet below(int radix) {
    BitSet present = new BitSet();
    present.set(0, radix);
    return new Alphabet(present);
  }

  /** Returns the number of symbols, from 0 to 256. */
  public int radix() {
    return symbols.length;
  }

  /** Returns true if {@code symbol} is in this alphabet. */
  public boolean contains(int symbol) {
    return symbol >= Byte.MIN_VALUE && symbol <= 0xFF && indexes[symbol & 0xFF] >= 0;
  }

  /**
   * Returns the index of {@code symbol}, from 0 to {@code radix() - 1}.
   *
   * @throws IllegalArgumentException if it is not in this alphabet
   */
  public int toIndex(int symbol) {
    if (!contains(symbol)) {
      throw new IllegalArgumentException("the value " + symbol + " is not in the alphabet " + this);
    }
    return indexes[symbol & 0xFF];
  }

  /**
   * Returns the symbol with the given index, as a value from 0 to 255.
   *
   * @throws IndexOutOfBoundsException if the index is not from 0 to {@code radix() - 1}
   */
  public char toChar(int index) {
    return (char) symbols[index];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Alphabet that && Arrays.equals(symbols, that.symbols);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(symbols);
  }

  /** Returns the symbols in order, each as {@link Exhibit#label(int)} writes it. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int symbol : symbols) {
      text.append(Exhibit.label(symbol));
    }
    return text.toString();
  }
}
