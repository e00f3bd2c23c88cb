package dev.strand.regex.prefilter;

import dev.strand.api.Finder;
import dev.strand.regex.syntax.MatchLength;
import java.util.function.DoubleSupplier;

/**
 * A fast search for candidates: short strings, one of which lies in every match.
 *
 * @param finder reports candidates in order of their start, and of those that start together the
 *     preferred one first
 * @param longest the most bytes in a candidate
 * @param byteCost of the search as it runs now, in the nanoseconds of {@code CostModel}
 * @param callCost of beginning a search, which is what counts on short lines
 */
public record Prefilter(
    Finder finder, Role role, int longest, DoubleSupplier byteCost, double callCost) {
  /** What a candidate is to a match. */
  public enum Role {
    /** All of it, so no automaton need run. */
    WHOLE,
    /** Its beginning. */
    PREFIX,
    /** Any part, so the start is found by reading backwards. */
    INNER,
    /** An inner part that is never its beginning. */
    LATER;

    public boolean isInner() {
      return this == INNER || this == LATER;
    }

    /** Returns the role of what comes after a part of this role and length. */
    Role after(MatchLength length) {
      return length.least() > 0 ? LATER : length.most() > 0 && this == PREFIX ? INNER : this;
    }
  }

  /** Takes a finder that was compiled from the literals. */
  public static Prefilter of(Literals literals, Role role, Finder finder) {
    int count = literals.strings().size();
    return new Prefilter(
        literals.mayNest() ? new StartOrder(finder, literals.longest()) : finder,
        role,
        literals.longest(),
        () -> PrefilterCost.serviceByte(count, finder.simd()),
        count == 1 ? PrefilterCost.PREFILTER_CALL : PrefilterCost.SET_CALL);
  }

  public static Prefilter of(ByteSets sets, Role role) {
    return new Prefilter(
        sets, role, sets.length(), () -> PrefilterCost.BYTE_SETS, PrefilterCost.PREFILTER_CALL);
  }
}
