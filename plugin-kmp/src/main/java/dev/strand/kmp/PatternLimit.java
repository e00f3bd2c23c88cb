package dev.strand.kmp;

import dev.strand.api.DeclinedException;

/** Declines patterns that are too long, in the same words for every algorithm here. */
final class PatternLimit {
  private PatternLimit() {}

  static void require(byte[] pattern, int limit, String reason) {
    if (pattern.length > limit) {
      throw new DeclinedException(
          "the pattern has " + pattern.length + " bytes; the limit is " + limit + ", as " + reason);
    }
  }
}
