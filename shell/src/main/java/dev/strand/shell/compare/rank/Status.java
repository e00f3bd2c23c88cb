package dev.strand.shell.compare.rank;

/** How an algorithm fared. Of several outcomes, the one declared last counts. */
public enum Status {
  OK,
  DECLINED,
  TIMEOUT,
  ERROR,
  WRONG;

  /** Returns true if this outcome fails the command. */
  public boolean failed() {
    return this == ERROR || this == WRONG;
  }
}
