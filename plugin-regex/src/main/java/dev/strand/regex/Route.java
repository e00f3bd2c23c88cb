package dev.strand.regex;

import org.jspecify.annotations.Nullable;

/**
 * One way to get through text. All the routes of an expression find the same matches, so a search
 * may change from one to another wherever no attempt is under way.
 *
 * @param candidates every match has one of them; null if the automaton reads every byte
 * @param lead what a match can have before its candidate
 * @param sweeps true if the DFA goes on from match to match without stopping
 * @param byteCost of looking for the candidates, in the nanoseconds of {@link Odds}
 * @param textCost of beginning to look in a new text
 */
record Route(
    @Nullable Candidates candidates, Lead lead, boolean sweeps, double byteCost, double textCost) {
  static final Route PLAIN = new Route(null, Lead.NONE, false, 0, 0);
  static final Route SWEEP = new Route(null, Lead.NONE, true, 0, 0);

  static Route through(ByteSets sets, Lead lead) {
    return new Route(sets, lead, false, Odds.BYTE_SETS, 0);
  }

  /** Returns what a byte costs on the text that suits this route best. */
  double leastCost() {
    return candidates != null ? byteCost : sweeps ? Odds.SWEEP_BYTE : Odds.DFA_BYTE;
  }

  void reset() {
    if (candidates != null) {
      candidates.reset();
    }
  }
}
