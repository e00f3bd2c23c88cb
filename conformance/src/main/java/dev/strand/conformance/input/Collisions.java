package dev.strand.conformance.input;

import java.util.ArrayList;
import java.util.List;

/** Different strings of one length that weak polynomial hashes take to be equal. */
public final class Collisions {
  private static final List<Integer> BASES =
      List.of(256, 31, 257, 128, 131, 33, 37, 53, 101, 127, 255, 263, 26, 10, 2);
  private static final List<Long> MODULI =
      List.of(
          997L,
          65_521L,
          1_000_003L,
          16_777_619L,
          998_244_353L,
          1_000_000_007L,
          1_000_000_009L,
          (1L << 31) - 1,
          4_294_967_291L,
          (1L << 61) - 1);

  /** The number of sets that {@link #modular} has. */
  public static final int MODULAR = BASES.size() * MODULI.size();

  private Collisions() {}

  /**
   * Returns a string and two whose values in a common base differ from its by a multiple of a
   * common modulus. The digits of the difference are balanced around zero to keep the bytes small,
   * and the two have them opposite ways round, so that it does not matter which end of a string has
   * the highest power.
   */
  public static List<byte[]> modular(int index) {
    int base = BASES.get(index / MODULI.size());
    List<Integer> digits = new ArrayList<>();
    for (long rest = MODULI.get(index % MODULI.size()); rest != 0; ) {
      int digit = Math.floorMod(rest, base);
      digit -= digit > base / 2 ? base : 0;
      digits.add(digit);
      rest = (rest - digit) / base;
    }
    int lowest = base < 50 ? 'A' : 0;
    byte[] one = Samples.fill(digits.size(), at -> lowest + Math.max(0, digits.get(at)));
    byte[] other = Samples.fill(digits.size(), at -> lowest + Math.max(0, -digits.get(at)));
    return List.of(
        Samples.join(one, Samples.reversed(one)),
        Samples.join(other, Samples.reversed(one)),
        Samples.join(one, Samples.reversed(other)));
  }

  /**
   * Returns the Thue-Morse word and its complement. With any odd base they collide modulo 2^32 at
   * length 128, and modulo 2^64 at length 1,024.
   */
  public static List<byte[]> thueMorse(int length) {
    return Samples.several(
        2, flip -> Samples.fill(length, at -> 'a' + ((Integer.bitCount(at) + flip) & 1)));
  }
}
