package dev.strand.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** An immutable NFA over bytes. */
final class Program {
  final State[] states;
  final int start;
  final Length length;

  /** The assertions that it uses. */
  final int looks;

  final int transitions;

  /** True if every match begins at the start of the text. */
  final boolean anchored;

  Program(List<State> states, int start, Length length) {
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

  private boolean startsWithout(Look look) {
    Threads reached = new Threads(this);
    reached.add(start, ~look.bit(), 0);
    return reached.size() > 0;
  }

  /** Returns the NFA with every edge turned round. It has no groups, and no order of preference. */
  Program reversed() {
    List<State> turned = new ArrayList<>(Arrays.asList(states));
    List<List<Integer>> exits = new ArrayList<>();
    for (int i = 0; i < states.length; i++) {
      exits.add(new ArrayList<>(1));
    }
    int match = start;
    for (int source = 0; source < states.length; source++) {
      State state = states[source];
      match = state.op() == State.Op.MATCH ? source : match;
      for (int i = 0; i < state.targets().length; i++) {
        exits.get(state.targets()[i]).add(turned.size());
        turned.add(
            switch (state.op()) {
              case READ -> State.read(Arrays.copyOfRange(state.ranges(), 2 * i, 2 * i + 2), source);
              case LOOK -> State.look(state.argument(), source);
              default -> State.split(source);
            });
      }
    }
    exits.get(start).add(turned.size());
    turned.add(State.MATCH);
    for (int i = 0; i < states.length; i++) {
      int[] targets = new int[exits.get(i).size()];
      Arrays.setAll(targets, exits.get(i)::get);
      turned.set(i, State.split(targets));
    }
    return new Program(turned, match, length);
  }
}
