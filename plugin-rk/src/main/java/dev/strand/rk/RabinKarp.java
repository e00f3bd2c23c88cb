package dev.strand.rk;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;

/** Karp and Rabin's search (1987) in its Las Vegas form: always right, and probably fast. */
public final class RabinKarp implements SearchAlgorithm {
  @Override
  public String name() {
    return "rabin-karp";
  }

  @Override
  public String summary() {
    return "Slides a fingerprint along the text, and compares bytes only where it equals the"
        + " pattern's. Each step updates the fingerprint in constant time, from the byte that"
        + " leaves and the byte that enters. Every hit is confirmed, so the answer is always"
        + " right.";
  }

  @Override
  public Costs costs() {
    return new Costs("nm", "n + m", "256");
  }

  @Override
  public Finder compile(byte[] pattern) {
    return new FingerprintFinder(pattern, new RollingHash(pattern.length), true);
  }
}
