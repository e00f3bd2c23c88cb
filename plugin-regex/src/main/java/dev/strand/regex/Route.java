package dev.strand.regex;

import org.jspecify.annotations.Nullable;

/**
 * One way to get through text. All the routes of an expression find the same matches, so a search
 * may change from one to another wherever no attempt is under way.
 */
final class Route {
  static final Route PLAIN = new Route(null, false);
  static final Route SWEEP = new Route(null, true);

  /** Null if the automaton reads every byte. */
  final @Nullable Prefilter prefilter;

  /** True if the DFA goes on from match to match without stopping. */
  final boolean sweeps;

  private Route(@Nullable Prefilter prefilter, boolean sweeps) {
    this.prefilter = prefilter;
    this.sweeps = sweeps;
  }

  static Route through(Prefilter prefilter) {
    return new Route(prefilter, false);
  }

  /** Returns what the prefilter costs now for each byte. */
  double byteCost() {
    return prefilter != null ? prefilter.byteCost().getAsDouble() : 0;
  }

  /** Returns the automaton's work for each byte on the text that suits this route best. */
  double leastWork() {
    return prefilter != null ? 0 : sweeps ? CostModel.SWEEP_BYTE : CostModel.DFA_BYTE_IN_LOOPS;
  }
}
