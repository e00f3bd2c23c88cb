package dev.strand.scan;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import java.util.List;

/**
 * Brute force at a vector's worth of positions a step; as {@link Swar} without the Vector API.
 *
 * <p>It uses vectors from the first byte, so it is slow until the JIT has compiled it.
 */
public final class Simd implements SearchAlgorithm {
  @Override
  public String name() {
    return "simd";
  }

  @Override
  public String summary() {
    return "Tests 16 to 64 positions at once with the processor's vector instructions. It"
        + " compares four of the pattern's rarest bytes, and the whole pattern only where all"
        + " four agree. Without the Vector API it runs as swar.";
  }

  @Override
  public Costs costs() {
    return new Costs("nm", "n/lanes", "1");
  }

  @Override
  public List<String> diagnostics() {
    return List.of(VectorSupport.status());
  }

  @Override
  public Finder compile(byte[] pattern) {
    byte[] copy = pattern.clone();
    Probes probes = Probes.of(copy);
    Vectors vectors = VectorSupport.vectors();
    return new FilteredScan(
        copy, vectors == null ? new WordFilter(probes) : vectors.filter(probes));
  }
}
