package dev.strand.trie.multi;

import dev.strand.api.Exhibit;
import dev.strand.api.Graph;
import dev.strand.api.Table;
import dev.strand.trie.support.TreeDiagram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;

/** Shows an Aho-Corasick automaton: its failure links, its trie, and the form it runs in. */
final class AutomatonExhibits {
  private static final int MAX_LISTED_PATTERNS = 10;

  private AutomatonExhibits() {}

  static List<Exhibit> of(PatternAutomaton automaton, TransitionTable table) {
    // Parents and failure links have smaller numbers, so the first states are complete alone.
    int shown = Math.min(automaton.states(), TreeDiagram.MAX_NODES);
    byte[][] prefixes = new byte[shown][0];
    List<List<?>> rows = new ArrayList<>();
    List<Graph.Node> nodes = new ArrayList<>();
    List<Graph.Edge> edges = new ArrayList<>();
    for (int state = 0; state < shown; state++) {
      byte[] prefix = prefixes[state];
      int end = Math.min(shown, automaton.firstChild[state + 1]);
      for (int child = automaton.firstChild[state]; child < end; child++) {
        prefixes[child] = Arrays.copyOf(prefix, prefix.length + 1);
        prefixes[child][prefix.length] = automaton.labels[child];
        edges.add(new Graph.Edge(state, child, Exhibit.label(automaton.labels[child]), false));
      }
      int failure = automaton.failure[state];
      if (failure != 0) {
        edges.add(new Graph.Edge(state, failure, "", true));
      }
      String matches = matches(automaton, state, prefix);
      nodes.add(new Graph.Node(Integer.toString(state), !matches.isEmpty()));
      rows.add(
          List.of(
              state,
              TreeDiagram.label(prefix),
              failure,
              TreeDiagram.label(prefixes[failure]),
              matches));
    }
    String note =
        shown < automaton.states()
            ? " (only the first " + shown + " of " + automaton.states() + " states)"
            : "";
    return List.of(
        new Table(
            "Failure links" + note,
            List.of("state", "prefix", "failure", "suffix", "matches"),
            rows),
        new Graph("Trie with failure links, except those to the root" + note, nodes, edges),
        new Table(
            "Transition table",
            List.of("form", "states", "rows", "classes", "bytes"),
            List.of(
                List.of(
                    table.isComplete() ? "flat" : "compact",
                    automaton.states(),
                    table.rows,
                    table.classes,
                    (long) Integer.BYTES * table.cells.length))));
  }

  private static String matches(PatternAutomaton automaton, int state, byte[] prefix) {
    List<byte[]> found = new ArrayList<>();
    automaton.report(
        state,
        prefix.length,
        (start, end, pattern) -> {
          found.add(Arrays.copyOfRange(prefix, start, end));
          return found.size() <= MAX_LISTED_PATTERNS;
        });
    StringJoiner text = new StringJoiner(", ");
    for (int i = 0; i < found.size(); i++) {
      text.add(i < MAX_LISTED_PATTERNS ? TreeDiagram.label(found.get(i)) : "…");
    }
    return text.toString();
  }
}
