package dev.strand.regex.nfa;

import dev.strand.regex.syntax.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The smallest deterministic automaton that reads one code point of a set as well-formed UTF-8: a
 * trie of bytes in which equal subtrees are shared.
 */
final class Utf8Automaton {
  /** The target of a transition that completes the code point. */
  static final int EXIT = -1;

  private static final int CONTINUATION = 0x80;

  private final CodePointSet set;
  private final List<State> states = new ArrayList<>();
  private final Map<List<Integer>, Integer> known = new HashMap<>();

  /** At index k, once built, the state that reads any k continuation bytes. */
  private final int[] anyTail = {EXIT, EXIT, EXIT, EXIT};

  private Utf8Automaton(CodePointSet set) {
    this.set = set;
  }

  /** Returns the states, whose targets are indexes into the list. The last is the start. */
  static List<State> of(CodePointSet set) {
    Utf8Automaton automaton = new Utf8Automaton(set);
    List<Integer> edges = new ArrayList<>();
    automaton.addEdges(edges, 0, 0x7F, 0x00, 0);
    automaton.addEdges(edges, 0x80, 0x7FF, 0xC0, 1);
    automaton.addEdges(edges, 0x800, 0xFFFF, 0xE0, 2);
    automaton.addEdges(edges, 0x10000, Character.MAX_CODE_POINT, 0xF0, 3);
    automaton.add(edges);
    return automaton.states;
  }

  /**
   * Adds, as triples of lowest byte, highest byte and target, the edges for the members from {@code
   * first} to {@code last}. The byte carries {@code marker}, and {@code tail} more follow it.
   */
  private void addEdges(List<Integer> edges, int first, int last, int marker, int tail) {
    int shift = 6 * tail;
    int lowBits = (1 << shift) - 1;
    for (int at = set.ceiling(first); at <= last; at = set.ceiling((at | lowBits) + 1)) {
      int value = marker | (marker == CONTINUATION ? (at >> shift) & 0x3F : at >> shift);
      int target = tail == 0 ? EXIT : tailState(Math.max(first, at & ~lowBits), at | lowBits, tail);
      int size = edges.size();
      if (size > 0 && edges.get(size - 1) == target && edges.get(size - 2) == value - 1) {
        edges.set(size - 2, value);
      } else {
        edges.addAll(List.of(value, value, target));
      }
    }
  }

  private int tailState(int first, int blockEnd, int tail) {
    int last = Math.min(blockEnd, Character.MAX_CODE_POINT);
    boolean any = last - first + 1 == 1 << (6 * tail) && set.containsAll(first, last);
    if (any && anyTail[tail] != EXIT) {
      return anyTail[tail];
    }
    List<Integer> edges = new ArrayList<>();
    addEdges(edges, first, last, CONTINUATION, tail - 1);
    int state = known.computeIfAbsent(edges, this::add);
    if (any) {
      anyTail[tail] = state;
    }
    return state;
  }

  private int add(List<Integer> edges) {
    int[] targets = new int[edges.size() / 3];
    int[] ranges = new int[2 * targets.length];
    for (int i = 0; i < targets.length; i++) {
      ranges[2 * i] = edges.get(3 * i);
      ranges[2 * i + 1] = edges.get(3 * i + 1);
      targets[i] = edges.get(3 * i + 2);
    }
    states.add(State.read(ranges, targets));
    return states.size() - 1;
  }
}
