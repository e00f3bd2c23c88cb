package dev.strand.regex.nfa;

/** What the steps of the automata cost, in rough nanoseconds. A wrong figure loses only time. */
public final class CostModel {
  public static final double DFA_BYTE = 1.8;

  /** The DFA's mean on lines that it mostly skips through by their {@code LoopExits}. */
  public static final double DFA_BYTE_IN_LOOPS = 0.7;

  public static final double INTERLEAVED_BYTE = 1.0;
  public static final double INTERLEAVED_MATCH = 2;
  static final double NFA_THREAD = 8;

  /** Starting and stopping a DFA, which is mostly mispredicted branches. */
  public static final double ATTEMPT = 20;

  private static final double NEW_TRANSITION = 100;
  private static final double SKIP = 20;
  private static final double SKIPPED_BYTE = 0.1;

  private CostModel() {}

  /** Returns the cost of building a DFA's transition from so many NFA threads. */
  public static double transition(int threads) {
    return NEW_TRANSITION + NFA_THREAD * threads;
  }

  /** Returns what it costs to skip bytes in a loop, less what the DFA would take for them. */
  public static double skip(int bytes) {
    return SKIP + (SKIPPED_BYTE - DFA_BYTE) * bytes;
  }
}
