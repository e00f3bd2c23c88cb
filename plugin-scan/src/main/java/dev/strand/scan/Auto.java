package dev.strand.scan;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import java.util.List;

/**
 * The default search: a chain of filters, each handing the text that it is bad at to the next.
 *
 * <p>A long pattern starts with {@link GramFilter}. Then come four probes, by words until the
 * vector code is warm. Last is {@link TwoWay}, which makes the whole linear.
 */
public final class Auto implements SearchAlgorithm {
  /** Scalar code searches this much in a small part of the time that a warm-up takes. */
  private static final long BYTES_BEFORE_WARM_UP = 64 << 20;

  /** The pattern lengths from which skipping by grams beats words, and vectors. */
  private static final int GRAMS_BEAT_WORDS = 20;

  private static final int GRAMS_BEAT_VECTORS = 64;

  /** What a candidate costs, in bytes searched by the next stage. */
  private static final int PROBE_CHARGE = 4;

  private static final int GRAM_CHARGE = 128;

  private final WarmUp warmUp = new ProbeWarmUp(BYTES_BEFORE_WARM_UP);

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "Picks the fastest filter for the pattern and the amount of text, and stays linear on"
        + " any input. It tests four of the pattern's rarest bytes, by words on a small job and"
        + " by vectors on a large one, and skips by 8-grams for a long pattern. Where a filter"
        + " lets too much through, two-way takes over for a stretch.";
  }

  @Override
  public Costs costs() {
    return new Costs("n + m", "n/lanes + m", "m");
  }

  @Override
  public int ranking() {
    return 100;
  }

  @Override
  public List<String> diagnostics() {
    return List.of(warmUp.status());
  }

  @Override
  public Finder compile(byte[] pattern) {
    byte[] copy = pattern.clone();
    WordFilter words = new WordFilter(Probes.of(copy));
    Scan linear = TwoWay.factorize(copy);
    return new WarmingFinder(warmUp, chain(copy, GRAMS_BEAT_WORDS, words, linear)) {
      @Override
      Scan widen(Vectors vectors) {
        return chain(copy, GRAMS_BEAT_VECTORS, vectors.widen(words), linear);
      }
    };
  }

  private static Scan chain(byte[] pattern, int gramsFrom, Filter probes, Scan linear) {
    if (pattern.length <= Probes.COUNT) {
      // Every candidate is a match, so there is no waste to guard against.
      return new FilteredScan(pattern, probes);
    }
    Scan probing = new FilteredScan(pattern, probes, linear, PROBE_CHARGE);
    return pattern.length < gramsFrom
        ? probing
        : new FilteredScan(pattern, new GramFilter(pattern), probing, GRAM_CHARGE);
  }
}
