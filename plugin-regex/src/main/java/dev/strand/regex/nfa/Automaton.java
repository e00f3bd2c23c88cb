package dev.strand.regex.nfa;

/** Finds one leftmost-first match at a time. It holds working memory, so it serves one thread. */
public abstract class Automaton {
  /** How a search ended. */
  public enum Outcome {
    /** The match runs from {@link #start} to {@link #end}. */
    MATCH,
    /** No match starts before {@link #end}, where the search stopped with no attempt under way. */
    IDLE,
    NO_MATCH,
    /** This automaton is too slow for the text. */
    GAVE_UP
  }

  public int start;
  public int end;

  /** The work done since it was last taken, in the nanoseconds of {@link CostModel}. */
  public double work;

  public final double takeWork() {
    double taken = work;
    work = 0;
    return taken;
  }

  /** Forgets what was learned about the last text. */
  public abstract void reset();

  /**
   * Finds the first match that starts at or after {@code at}. Between resets, each search must
   * start no earlier than the last one's {@link #end}, and after it if that match was empty.
   *
   * @param horizon the search stops once it is idle beyond this position, which is at least {@code
   *     at}
   */
  public abstract Outcome search(byte[] text, int from, int to, int at, int horizon);
}
