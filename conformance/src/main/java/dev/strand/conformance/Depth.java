package dev.strand.conformance;

/** How much of a contract to run. */
public enum Depth {
  /** Every check and every kind of input, with few cases of each. */
  QUICK,
  /** The quick cases and many more. */
  FULL
}
