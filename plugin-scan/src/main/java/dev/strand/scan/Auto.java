package dev.strand.scan;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import java.util.List;

/**
 * The default search: a chain of filters, each handing the text that it is bad at to the next.
 *
 * <p>A long pattern starts with {@link GramFilter}. Then come {@link Probes}, by words until the
 * vector code is warm. Last is {@link TwoWay}, which makes the whole linear.
 */
public final class Auto implements SearchAlgorithm {
  /** A warm-up takes about a second of one core, so on less text it costs more than it saves. */
  private static final long BYTES_BEFORE_WARM_UP = 2L << 30;

  /** The pattern length from which skipping by grams beats words. */
  private static final int GRAMS_BEAT_WORDS = 20;

  /** Grams beat vectors once a pattern is this much longer than a vector. */
  private static final int GRAMS_PAST_LANES = 16;

  /** What a candidate costs, in bytes searched by the next stage. */
  private static final int GRAM_CHARGE = 128;

  private final WarmUp warmUp = new ProbeWarmUp(BYTES_BEFORE_WARM_UP);

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "Picks the fastest filter for the pattern and the amount of text, and stays linear on"
        + " any input. It tests the pattern's rarest bytes, by words on a small job and"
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
    WordFilter words = WordFilter.of(copy);
    Scan linear = TwoWay.factorize(copy);
    return new WarmingFinder(warmUp, chain(copy, GRAMS_BEAT_WORDS, words, linear)) {
      @Override
      Scan widen(Vectors vectors) {
        return chain(copy, vectors.lanes() + GRAMS_PAST_LANES, vectors.widen(words), linear);
      }
    };
  }

  private static Scan chain(byte[] pattern, int gramsFrom, Filter probes, Scan linear) {
    Scan probing = FilteredScan.probing(pattern, probes, linear);
    return pattern.length < gramsFrom
        ? probing
        : new FilteredScan(pattern, new GramFilter(pattern), probing, GRAM_CHARGE);
  }
}
