package dev.strand.rk;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;

/**
 * Karp and Rabin's search (1987) in its Monte Carlo form: always linear, and almost surely right.
 *
 * <p>It misses no match. For a text chosen without knowledge of the base, the chance of any false
 * match is below nm / 2^60: under one in ten million for a 100-byte pattern in 1 GiB.
 */
public final class RabinKarpMonteCarlo implements SearchAlgorithm {
  @Override
  public String name() {
    return "rabin-karp-monte-carlo";
  }

  @Override
  public String summary() {
    return "Slides a fingerprint along the text, and reports a match wherever it equals the"
        + " pattern's, without comparing bytes. The base is random and the modulus is the prime"
        + " 2^61 - 1. It misses no match, and the chance of any false one is below nm / 2^60.";
  }

  @Override
  public Costs costs() {
    return new Costs("n + m", "n + m", "256");
  }

  @Override
  public Finder compile(byte[] pattern) {
    return new FingerprintFinder(pattern, new RollingHash(pattern.length), false);
  }
}
