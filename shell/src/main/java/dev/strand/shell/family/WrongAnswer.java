package dev.strand.shell.family;

/** An algorithm's answer is not the right one. The message says where they part. */
public final class WrongAnswer extends RuntimeException {
  public WrongAnswer(String message) {
    super(message, null, false, false);
  }

  /** Fails if a later run counts otherwise than the run that was checked in full. */
  public static void unlessEqual(long expected, long actual, String what) {
    if (actual != expected) {
      throw new WrongAnswer("a repeated run gave " + actual + " " + what + ", not " + expected);
    }
  }
}
