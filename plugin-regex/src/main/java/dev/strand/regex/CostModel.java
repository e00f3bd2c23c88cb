package dev.strand.regex;

import dev.strand.api.SimdUse;

/**
 * What the parts of a search cost, in rough nanoseconds, and guesses at how often they are needed
 * before any text is seen. A wrong figure loses only time.
 */
final class CostModel {
  static final double DFA_BYTE = 1.8;

  /** The DFA's mean on lines that it mostly skips through by their {@link LoopExits}. */
  static final double DFA_BYTE_IN_LOOPS = 0.7;

  static final double SWEEP_BYTE = 1.0;
  static final double SWEPT_MATCH = 2;
  static final double NFA_THREAD = 8;
  static final double BYTE_SETS = 0.5;
  static final double PREFILTER_CALL = 15;

  /** A search for a set reads a short text, or the end of a long one, with an automaton. */
  static final double SET_CALL = 100;

  /** Leaving a prefilter's loop to report one candidate. */
  static final double CANDIDATE = 15;

  /** Starting and stopping a DFA, which is mostly mispredicted branches. */
  static final double ATTEMPT = 20;

  /** What a DFA is expected to cost at a candidate, in one direction. */
  private static final double CONFIRMATION = ATTEMPT + 8 * DFA_BYTE;

  private static final double NEW_TRANSITION = 100;
  private static final double SKIP = 20;
  private static final double SKIPPED_BYTE = 0.1;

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

  private static final double[] FREQUENCY = frequencies();

  private CostModel() {}

  /** Returns the cost of building a DFA's transition from so many NFA threads. */
  static double transition(int threads) {
    return NEW_TRANSITION + NFA_THREAD * threads;
  }

  /** Returns what it costs to skip bytes in a loop, less what the DFA would take for them. */
  static double skip(int bytes) {
    return SKIP + (SKIPPED_BYTE - DFA_BYTE) * bytes;
  }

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
  static boolean hasNoVectorCode(SimdUse simd) {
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
    double chance = FREQUENCY[literal.charAt(0)];
    for (int i = 1; i < literal.length(); i++) {
      char value = literal.charAt(i);
      chance *= FREQUENCY[value] * (value >= 'a' && value <= 'z' ? CORRELATION : 1);
    }
    return chance;
  }

  static double cost(ByteSets sets) {
    double chance = 1;
    for (int position = 0; position < sets.length(); position++) {
      double sum = 0;
      for (int value = 0; value < 256; value++) {
        sum += sets.allows(position, value) ? FREQUENCY[value] : 0;
      }
      chance *= Math.min(1, sum);
    }
    return BYTE_SETS + chance * (CANDIDATE + CONFIRMATION);
  }

  /**
   * A rough share of the text for each byte. Whoever looks for a script is searching text in that
   * script, so the lead bytes of UTF-8 count as common.
   */
  private static double[] frequencies() {
    double[] frequency = new double[256];
    for (int value = 0; value < 256; value++) {
      frequency[value] = value >= 0xC0 ? 0.3 : value >= 0x80 ? 0.02 : value < ' ' ? 0.0005 : 0.002;
    }
    double share = 0.09;
    for (char letter : "etaoinshrdlcumwfgypbvkjxqz".toCharArray()) {
      frequency[letter] = share;
      frequency[Character.toUpperCase(letter)] = share / 12;
      share *= 0.86;
    }
    for (char digit = '0'; digit <= '9'; digit++) {
      frequency[digit] = 0.004;
    }
    frequency[' '] = 0.15;
    frequency['\n'] = 0.02;
    frequency['.'] = 0.01;
    frequency[','] = 0.01;
    return frequency;
  }
}
