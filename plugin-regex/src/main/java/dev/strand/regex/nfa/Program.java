package dev.strand.regex.nfa;

import dev.strand.regex.syntax.Look;
import dev.strand.regex.syntax.MatchLength;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** An immutable NFA over bytes. */
public final class Program {
  public final State[] states;
  public final int start;
  public final MatchLength length;

  /** The assertions that it uses. */
  public final int looks;

  final int transitions;

  /** True if every match begins at the start of the text. */
  public final boolean anchored;

  Program(List<State> states, int start, MatchLength length) {
    this.states = states.toArray(new State[0]);
    this.start = start;
    this.length = length;
    int used = 0;
    int count = 0;
    for (State state : states) {
      used |= state.op() == State.Op.LOOK ? state.argument() : 0;
      count += state.targets().length;
    }
    looks = used;
    transitions = count;
    anchored = (looks & Look.TEXT_START.bit()) != 0 && !startsWithout(Look.TEXT_START);
  }

  /** Tells whether a match can begin anywhere and is never empty, as every shortcut assumes. */
  public boolean skippable() {
    return !anchored && length.least() > 0;
  }

  private boolean startsWithout(Look look) {
    ThreadList reached = new ThreadList(this);
    reached.add(start, ~look.bit(), 0);
    return reached.size() > 0;
  }

  /**
   * Returns the NFA with every edge turned round. It has no groups, and no order of preference.
   *
   * @param partial true to start in every state, and so to read any beginning of a match
   */
  public Program reversed(boolean partial) {
    int[][] exits = new int[states.length][];
    int[] unfilled = new int[states.length];
    unfilled[start]++;
    for (State state : states) {
      for (int target : state.targets()) {
        unfilled[target]++;
      }
    }
    Arrays.setAll(exits, state -> new int[unfilled[state]]);
    List<State> turned = new ArrayList<>(Arrays.asList(states));
    // The copies of a repeated class share their ranges, so there are few different ones.
    Map<Integer, int[]> ranges = new HashMap<>();
    int match = start;
    for (int source = 0; source < states.length; source++) {
      State state = states[source];
      int[] back = {source};
      match = state.op() == State.Op.MATCH ? source : match;
      for (int i = 0; i < state.targets().length; i++) {
        int target = state.targets()[i];
        exits[target][--unfilled[target]] = turned.size();
        turned.add(
            switch (state.op()) {
              case READ -> State.read(range(ranges, state, i), back);
              case LOOK -> State.look(state.argument(), source);
              default -> State.split(back);
            });
      }
    }
    exits[start][0] = turned.size();
    turned.add(State.MATCH);
    for (int i = 0; i < states.length; i++) {
      turned.set(i, State.split(exits[i]));
    }
    if (partial) {
      int[] every = new int[states.length];
      for (int i = 0; i < every.length; i++) {
        every[i] = i;
      }
      turned.add(State.split(every));
    }
    return new Program(turned, partial ? turned.size() - 1 : match, length);
  }

  private static int[] range(Map<Integer, int[]> known, State state, int edge) {
    int first = state.ranges()[2 * edge];
    int last = state.ranges()[2 * edge + 1];
    return known.computeIfAbsent(256 * first + last, key -> new int[] {first, last});
  }
}
