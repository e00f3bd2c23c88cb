package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import dev.strand.api.SimdUse;
import dev.strand.scan.vector.VectorSupport;
import dev.strand.scan.vector.Vectors;
import dev.strand.scan.vector.WarmUp;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches with scalar code until a {@link WarmUp} has the vector code ready. */
abstract class WarmingFinder implements Finder {
  private final WarmUp warmUp;
  private final Scan scalar;
  private final int shortest;
  private volatile @Nullable Scan vector;

  /** No match is shorter than {@code shortest}. */
  WarmingFinder(WarmUp warmUp, int shortest, Scan scalar) {
    this.shortest = shortest;
    this.warmUp = warmUp;
    this.scalar = scalar;
  }

  /** Builds the same search with a vector filter. Racing threads may each call it. */
  abstract Scan widen(Vectors vectors);

  private Scan current() {
    Scan scan = vector;
    if (scan == null) {
      Vectors vectors = warmUp.ready();
      if (vectors == null) {
        return scalar;
      }
      scan = widen(vectors);
      vector = scan;
    }
    return scan;
  }

  @Override
  public final void find(byte[] text, int from, int to, MatchSink sink) {
    int length = to - from;
    if (length < ShortScan.POSITIONS) {
      // Vectors do not help so short a text, and counting it would cost as much as searching it.
      if (length >= shortest) {
        scalar.scan(text, from, to, sink);
      }
      return;
    }
    Scan scan = current();
    int reached = scan.scan(text, from, to, sink);
    if (scan == scalar) {
      warmUp.searched(reached - from);
    }
  }

  @Override
  public SimdUse simd() {
    return warmUp.use();
  }

  /** A prepared search is about to be timed or repeated, so it waits for the vector code. */
  @Override
  public final PreparedSearch prepare(byte[] text, int from, int to) {
    warmUp.await();
    return Finder.super.prepare(text, from, to);
  }

  /** Shows the search as it runs once warm, so that the answer does not depend on timing. */
  @Override
  public final List<Exhibit> explain() {
    Vectors vectors = VectorSupport.vectors();
    return (vectors == null ? scalar : widen(vectors)).explain();
  }
}
