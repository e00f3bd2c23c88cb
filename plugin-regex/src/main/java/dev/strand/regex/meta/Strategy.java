package dev.strand.regex.meta;

import dev.strand.regex.nfa.CostModel;
import dev.strand.regex.prefilter.Prefilter;
import org.jspecify.annotations.Nullable;

/**
 * One way to search text. All the strategies of an expression find the same matches, so a search
 * may change from one to another wherever no attempt is under way.
 */
public final class Strategy {
  static final Strategy PLAIN = new Strategy(null, false);
  static final Strategy INTERLEAVED = new Strategy(null, true);

  /** Null if the automaton reads every byte. */
  final @Nullable Prefilter prefilter;

  /** True if the DFA goes on from match to match without stopping. */
  final boolean interleaved;

  private Strategy(@Nullable Prefilter prefilter, boolean interleaved) {
    this.prefilter = prefilter;
    this.interleaved = interleaved;
  }

  static Strategy through(Prefilter prefilter) {
    return new Strategy(prefilter, false);
  }

  /** Returns what the prefilter costs now for each byte. */
  double byteCost() {
    return prefilter != null ? prefilter.byteCost().getAsDouble() : 0;
  }

  /** Returns the automaton's work for each byte on the text that suits this strategy best. */
  double leastWork() {
    return prefilter != null
        ? 0
        : interleaved ? CostModel.INTERLEAVED_BYTE : CostModel.DFA_BYTE_IN_LOOPS;
  }
}
