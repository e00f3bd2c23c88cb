package dev.strand.regex;

/**
 * What the parts of a search cost, in rough nanoseconds, and guesses at how often they are needed
 * before any text is seen. A wrong figure loses only time.
 */
final class Odds {
  static final double DFA_BYTE = 1.8;
  static final double RUN = 8;
  static final double RUN_BYTE = 0.5;
  static final double SWEEP_BYTE = 0.75;
  static final double SWEPT_MATCH = 3;
  static final double DFA_TRANSITION = 100;
  static final double NFA_THREAD = 8;
  static final double BYTE_SETS = 0.35;
  static final double SERVICE_CALL = 100;
  static final double LITERAL_MATCH = 12;

  /** Starting and stopping the DFA, which is mostly mispredicted branches. */
  static final double ATTEMPT = 20;

  /** Leaving a scan to run the DFA at one candidate. */
  private static final double CANDIDATE = 30;

  /** A service ranked this high is taken to skip text, and any other to read every byte. */
  private static final int SKIPPING_RANK = 100;

  private static final double ONE_LITERAL = 0.04;
  private static final double FEW_LITERALS = 0.12;
  private static final double EACH_LITERAL = 0.002;
  private static final double EVERY_BYTE = 1.2;
  private static final int FEW = 64;

  /** A scan for few literals filters by about this many bytes, and then pays to look closer. */
  private static final int FINGERPRINT = 3;

  private static final double CLOSER_LOOK = 10;

  private static final double[] FREQUENCY = frequencies();

  private Odds() {}

  /** Returns the cost of finding the literals with a service, and confirming at each. */
  static double cost(Literals literals) {
    if (literals.shortest() == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double whole = 0;
    double fingerprint = 0;
    for (String string : literals.strings()) {
      double chance = 1;
      double start = 1;
      for (int i = 0; i < string.length(); i++) {
        chance *= FREQUENCY[string.charAt(i)];
        start = i < FINGERPRINT ? chance : start;
      }
      whole += chance;
      fingerprint = Math.max(fingerprint, start);
    }
    int count = literals.strings().size();
    double closer = count > 1 && count <= FEW ? CLOSER_LOOK * fingerprint : 0;
    return serviceByte(count, SKIPPING_RANK) + closer + CANDIDATE * whole;
  }

  /** Returns what a service costs for each byte, where none of the literals occurs. */
  static double serviceByte(int literals, int ranking) {
    if (ranking < SKIPPING_RANK || literals > FEW) {
      return EVERY_BYTE;
    }
    return literals == 1 ? ONE_LITERAL : FEW_LITERALS + EACH_LITERAL * literals;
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
    return BYTE_SETS + CANDIDATE * chance;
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
