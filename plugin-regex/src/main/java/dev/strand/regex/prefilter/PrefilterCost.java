package dev.strand.regex.prefilter;

import dev.strand.api.SimdUse;
import dev.strand.frequency.ByteFrequency;
import dev.strand.regex.nfa.CostModel;

/**
 * What a prefilter costs, in the nanoseconds of {@link CostModel}, and guesses at how often it
 * finds a candidate, made before any text is seen. A wrong figure loses only time.
 */
public final class PrefilterCost {
  static final double BYTE_SETS = 0.5;
  static final double PREFILTER_CALL = 15;

  /** A search for a set reads a short text, or the end of a long one, with an automaton. */
  static final double SET_CALL = 100;

  /** Leaving a prefilter's loop to report one candidate. */
  public static final double CANDIDATE = 15;

  /** What a DFA is expected to cost at a candidate, in one direction. */
  private static final double CONFIRMATION = CostModel.ATTEMPT + 8 * CostModel.DFA_BYTE;

  // What a service costs for each byte.
  private static final double ONE_BY_VECTORS = 0.03;
  private static final double ONE_BY_WORDS = 0.15;
  private static final double FEW_BY_VECTORS = 0.08;
  private static final double EACH_BY_VECTORS = 0.0005;
  private static final double MANY_BY_VECTORS = 0.5;
  private static final double EVERY_BYTE = 0.9;

  /** A vector filter is taken to be selective for up to this many literals. */
  static final int FEW = 64;

  /** The guess for more. It is high, so that one alternative does not push a whole set past it. */
  private static final double TOO_MANY = 2;

  /** A letter is about this much likelier after the letters before it in a word than anywhere. */
  private static final double CORRELATION = 4;

  /** In UTF-8, the Kelvin sign and the long s: {@code (?i)} brings them in, but texts lack them. */
  private static final String[] RARE_FOLDS = {"\342\204\252", "\305\277"};

  /** They never occur, but a filter pays as if they did, for they shift the bytes after them. */
  private static final double RARE_FOLD_CHANCE = 5e-5;

  /** A lead byte of UTF-8 says little about a character: most of its script share it. */
  private static final double LEAD_BYTE = 0.3;

  private PrefilterCost() {}

  /** Returns what a service costs for each byte as it runs now, where no literal occurs. */
  static double serviceByte(int literals, SimdUse simd) {
    if (simd.bits() > 0) {
      return vectorByte(literals);
    } else if (hasNoVectorCode(simd) || literals > FEW) {
      return EVERY_BYTE;
    }
    // An algorithm that has vector code runs the same filter on words in its place.
    return literals == 1 ? ONE_BY_WORDS : BYTE_SETS;
  }

  /** Compares by hand, as the first call of a record's {@code equals} slows a short command. */
  public static boolean hasNoVectorCode(SimdUse simd) {
    return simd.reason().equals(SimdUse.NONE.reason());
  }

  private static double vectorByte(long literals) {
    return literals == 1
        ? ONE_BY_VECTORS
        : literals <= FEW ? FEW_BY_VECTORS + EACH_BY_VECTORS * literals : MANY_BY_VECTORS;
  }

  /**
   * Returns the cost for each byte of finding the literals by vectors, and confirming at each.
   *
   * @param sharers how many sets like this one will be looked for together
   */
  static double cost(Literals literals, Prefilter.Role role, int sharers) {
    if (literals.shortest() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double chance = 0;
    for (String string : literals.strings()) {
      chance += chance(string);
    }
    int passes =
        switch (role) {
          case WHOLE -> 0;
          case PREFIX -> 1;
          case INNER, LATER -> 2;
        };
    long count = (long) sharers * literals.strings().size();
    return (count > FEW ? TOO_MANY : vectorByte(count)) / sharers
        + chance * (CANDIDATE + passes * CONFIRMATION);
  }

  private static double chance(String literal) {
    for (String rare : RARE_FOLDS) {
      if (literal.contains(rare)) {
        return RARE_FOLD_CHANCE;
      }
    }
    double chance = frequency(literal.charAt(0));
    for (int i = 1; i < literal.length(); i++) {
      char value = literal.charAt(i);
      chance *= frequency(value) * (value >= 'a' && value <= 'z' ? CORRELATION : 1);
    }
    return chance;
  }

  public static double cost(ByteSets sets) {
    double chance = 1;
    for (int position = 0; position < sets.length(); position++) {
      double sum = 0;
      for (int value = 0; value < 256; value++) {
        sum += sets.allows(position, value) ? frequency(value) : 0;
      }
      chance *= Math.min(1, sum);
    }
    return BYTE_SETS + chance * (CANDIDATE + CONFIRMATION);
  }

  private static double frequency(int value) {
    return value >= 0xC0 ? LEAD_BYTE : ByteFrequency.of(value);
  }
}
