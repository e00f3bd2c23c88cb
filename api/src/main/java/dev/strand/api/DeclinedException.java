package dev.strand.api;

/** Says "not for this input": the algorithm has a real limit, and the input is past it. */
public class DeclinedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Declines.
   *
   * @param reason names the limit, such as {@code "the pattern has 70 bytes; the limit is 64"}
   */
  public DeclinedException(String reason) {
    super(reason);
  }
}
