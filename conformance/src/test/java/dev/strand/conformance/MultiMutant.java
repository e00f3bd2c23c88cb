package dev.strand.conformance;

import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.conformance.input.Match;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Aho and Corasick's search, with one mistake or, given null, none. */
record MultiMutant(Fault fault) implements MultiSearchAlgorithm {
  enum Fault {
    NEEDS_A_PATTERN("matches", 0),
    FORGETS_OUTPUT_LINKS("matches", 8),
    FOLLOWS_ONE_OUTPUT_LINK("matches", 12),
    KEEPS_ONE_INDEX_FOR_EACH_NODE("matches", 5),
    BUILDS_LINKS_DEPTH_FIRST("matches", 24),
    RESTARTS_AFTER_A_MATCH("matches", 8),
    STOPS_ONLY_THE_INNER_LOOP("early-stop", 4),
    REPORTS_PATTERN_BY_PATTERN("matches", 6),
    READS_LENGTHS_FROM_THE_CALLERS_LIST("pattern-kept", 3),
    KEEPS_INDEXES_IN_BYTES("matches", Mutant.LARGE);

    final String check;
    final int size;

    Fault(String check, int size) {
      this.check = check;
      this.size = size;
    }
  }

  static Stream<Mutant> all() {
    return Arrays.stream(Fault.values())
        .map(f -> new Mutant(f.name(), new MultiMutant(f), f.check, f.size));
  }

  private static final class Node {
    final Map<Byte, Node> children = new HashMap<>();
    final List<Integer> ends = new ArrayList<>();
    Node link;
    Node output;
  }

  @Override
  public String name() {
    return "mutant";
  }

  @Override
  public Finder compile(List<byte[]> given) {
    List<byte[]> patterns =
        fault == Fault.READS_LENGTHS_FROM_THE_CALLERS_LIST ? given : List.copyOf(given);
    if (fault == Fault.NEEDS_A_PATTERN) {
      patterns.get(0);
    }
    Node root = build(patterns);
    return (text, from, to, sink) -> {
      List<Match> postponed = new ArrayList<>();
      Node state = root;
      for (int at = from; at < to; at++) {
        state = step(root, state, text[at]);
        int links =
            fault == Fault.FORGETS_OUTPUT_LINKS
                ? 0
                : fault == Fault.FOLLOWS_ONE_OUTPUT_LINK ? 1 : Integer.MAX_VALUE;
        outputs:
        for (Node node = state; node != null && links-- >= 0; node = node.output) {
          for (int index : node.ends) {
            int start = at + 1 - patterns.get(index).length;
            state = fault == Fault.RESTARTS_AFTER_A_MATCH ? root : state;
            if (fault == Fault.REPORTS_PATTERN_BY_PATTERN) {
              postponed.add(new Match(start, at + 1, index));
            } else if (!sink.accept(start, at + 1, index)) {
              if (fault == Fault.STOPS_ONLY_THE_INNER_LOOP) {
                break outputs;
              }
              return;
            }
          }
        }
      }
      postponed.stream()
          .sorted(Comparator.comparingInt(Match::pattern))
          .allMatch(match -> sink.accept(match.start(), match.end(), match.pattern()));
    };
  }

  private Node build(List<byte[]> patterns) {
    Node root = new Node();
    for (int index = 0; index < patterns.size(); index++) {
      Node node = root;
      for (byte symbol : patterns.get(index)) {
        node = node.children.computeIfAbsent(symbol, absent -> new Node());
      }
      if (fault == Fault.KEEPS_ONE_INDEX_FOR_EACH_NODE) {
        node.ends.clear();
      }
      node.ends.add(fault == Fault.KEEPS_INDEXES_IN_BYTES ? index & 0xFF : index);
    }
    Deque<Node> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      Node parent =
          fault == Fault.BUILDS_LINKS_DEPTH_FIRST ? queue.removeLast() : queue.removeFirst();
      parent.children.forEach(
          (symbol, child) -> {
            child.link = step(root, parent.link, symbol);
            child.output = child.link.ends.isEmpty() ? child.link.output : child.link;
            queue.add(child);
          });
    }
    return root;
  }

  private static Node step(Node root, Node from, byte symbol) {
    Node node = from;
    while (node != null && !node.children.containsKey(symbol)) {
      node = node.link;
    }
    return node == null ? root : node.children.get(symbol);
  }
}
