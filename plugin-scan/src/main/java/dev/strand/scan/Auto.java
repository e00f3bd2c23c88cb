package dev.strand.scan;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import dev.strand.api.SimdUse;
import dev.strand.scan.filter.Probes;
import dev.strand.scan.vector.Vectors;
import dev.strand.scan.vector.WarmUp;
import java.util.List;

/**
 * The default search: a chain of filters, each handing the text that it is bad at to the next.
 *
 * <p>A long pattern starts with {@link GramScan}. Then come {@link Probes}, by words until the
 * vector code is warm. Last is {@link TwoWay}, which makes the whole linear.
 */
public final class Auto implements SearchAlgorithm {
  /** A warm-up takes up to a second of one core, and vectors save 0.1 to 0.3 s a gigabyte. */
  private static final long BYTES_THAT_REPAY_WARM_UP = 4L << 30;

  /** The pattern length from which skipping by grams beats words. */
  private static final int GRAMS_BEAT_WORDS = 20;

  /** Grams beat vectors once a pattern is this much longer than a vector. */
  private static final int GRAMS_PAST_LANES = 40;

  private final WarmUp warmUp = new WarmUp(BYTES_THAT_REPAY_WARM_UP, false);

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
  public void warmUp(long bytes) {
    warmUp.expect(bytes);
  }

  @Override
  public List<String> diagnostics() {
    return List.of(warmUp.status());
  }

  @Override
  public Finder compile(byte[] pattern) {
    byte[] copy = pattern.clone();
    Probes probes = Probes.of(copy);
    Scan linear = TwoWay.factorize(copy);
    Scan byWords = new ProbeScan(copy, probes, null, linear);
    return new WarmingFinder(
        warmUp,
        copy.length,
        copy.length < GRAMS_BEAT_WORDS ? byWords : new GramScan(copy, byWords)) {
      @Override
      Scan widen(Vectors vectors) {
        Scan byVectors = new ProbeScan(copy, probes, vectors, linear);
        return skips(vectors.lanes()) ? new GramScan(copy, byVectors) : byVectors;
      }

      @Override
      public SimdUse simd() {
        SimdUse use = super.simd();
        return use.bits() > 0 && skips(use.bits() / Byte.SIZE)
            ? new SimdUse(0, "skipping by 8-grams is faster for so long a pattern")
            : use;
      }

      private boolean skips(int lanes) {
        return copy.length >= lanes + GRAMS_PAST_LANES;
      }
    };
  }
}
