package dev.strand.api;

/**
 * Whether a search runs on vector instructions.
 *
 * @param bits the width of its vectors, or 0 if it runs scalar code
 * @param reason why it runs scalar code, as a phrase; empty if it does not
 */
public record SimdUse(int bits, String reason) {
  /** The answer of a finder that has no vector code. */
  public static final SimdUse NONE = new SimdUse(0, "the algorithm has no vector code");
}
