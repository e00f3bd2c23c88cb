package dev.strand.scan;

import dev.strand.api.Costs;
import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import java.util.List;

/**
 * Teddy, from Hyperscan: a filter of byte shuffles for a small set of patterns.
 *
 * <p>It departs from the original in three ways. It tests the four most telling offsets, not the
 * first three. Each takes one shuffle, by as many low bits as a vector has lanes to index, not two
 * by nibbles. And an automaton confirms candidates, so it is linear and reports in order of end.
 */
public final class Teddy implements MultiSearchAlgorithm {
  private static final int MOST_PATTERNS = 64;

  /** Keeps the automaton's table within 8 MiB. */
  private static final int MOST_BYTES = 1 << 13;

  /** Past this share of candidates, an automaton alone is faster. */
  private static final double HIGHEST_PASS_RATE = 3 / 100.0;

  /** A warm-up takes about a second of one core, so on less text it costs more than it saves. */
  private static final long BYTES_BEFORE_WARM_UP = 1L << 30;

  private final WarmUp warmUp =
      new WarmUp(BYTES_BEFORE_WARM_UP) {
        @Override
        Filter filter(Vectors vectors, byte[] pattern) {
          return vectors.widen(BucketFilter.of(new byte[][] {pattern}));
        }
      };

  @Override
  public String name() {
    return "teddy";
  }

  @Override
  public String summary() {
    return "Looks for a small set of patterns at 16 to 64 positions at once, with vector"
        + " shuffles as lookup tables. The patterns are dealt into eight buckets, and a position"
        + " is a candidate if one bucket accepts the bytes at four offsets from it. An automaton"
        + " confirms the candidates, and takes over where they are dense. Without vectors, the"
        + " buckets run as one Shift-Or.";
  }

  @Override
  public Costs costs() {
    return new Costs("n + matches", "n/lanes", "total length * alphabet");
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
  public Finder compile(List<byte[]> patterns) {
    byte[][] copies = copyWithinLimits(patterns);
    BucketFilter buckets = BucketFilter.of(copies);
    if (copies.length > BucketFilter.BUCKETS && buckets.passRate() > HIGHEST_PASS_RATE) {
      throw new DeclinedException("the patterns are too short or too common to be filtered");
    }
    SetAutomaton automaton = new SetAutomaton(copies);
    Prefixes prefixes = new Prefixes(copies);
    return new WarmingFinder(warmUp, new SetScan(buckets, buckets.reach(), prefixes, automaton)) {
      @Override
      Scan widen(Vectors vectors) {
        return new SetScan(vectors.widen(buckets), buckets.reach(), prefixes, automaton);
      }
    };
  }

  private static byte[][] copyWithinLimits(List<byte[]> patterns) {
    if (patterns.size() > MOST_PATTERNS) {
      throw new DeclinedException(
          "there are " + patterns.size() + " patterns; the limit is " + MOST_PATTERNS);
    }
    byte[][] copies = patterns.toArray(new byte[0][]);
    long total = 0;
    for (int index = 0; index < copies.length; index++) {
      copies[index] = copies[index].clone();
      total += copies[index].length;
    }
    if (total > MOST_BYTES) {
      throw new DeclinedException(
          "the patterns have " + total + " bytes in all; the limit is " + MOST_BYTES);
    }
    return copies;
  }
}
