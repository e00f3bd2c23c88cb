package dev.strand.conformance;

import dev.strand.api.Algorithm;

/** A mistake, the check that must catch it, and the most bytes that its shrunk input may have. */
record Mutant(String name, Algorithm algorithm, String check, int size) {
  /** The size of a mistake that only a large input shows. */
  static final int LARGE = Integer.MAX_VALUE;
}
