package dev.strand.shell.trace;

import dev.strand.api.Graph;
import dev.strand.shell.render.Visible;
import dev.strand.shell.result.Exhibits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a graph in Graphviz's DOT language. */
final class Dot {
  /** Graphviz refuses a quoted string past 16 KiB, and nobody could read one. */
  private static final int LONGEST_LABEL = 500;

  private Dot() {}

  static List<String> lines(Graph graph) {
    boolean tree = Exhibits.isTree(graph);
    List<String> lines = new ArrayList<>(List.of("digraph {"));
    lines.add("  label=" + quote(graph.title()) + ";");
    lines.add("  labelloc=t;");
    lines.add(tree ? "  ordering=out;" : "  rankdir=LR;");
    boolean round = graph.nodes().stream().allMatch(node -> node.label().length() <= 4);
    lines.add(round ? "  node [shape=circle];" : "  node [shape=box, style=rounded];");
    for (int i = 0; i < graph.nodes().size(); i++) {
      Graph.Node node = graph.nodes().get(i);
      String style = (node.accepting() ? ", peripheries=2" : "") + (i == 0 ? ", penwidth=2" : "");
      lines.add("  " + i + " [label=" + quote(node.label()) + style + "];");
    }
    Set<Integer> placed = new HashSet<>(List.of(0));
    graph.edges().stream().filter(edge -> !edge.dashed()).forEach(edge -> placed.add(edge.to()));
    merged(graph)
        .forEach(
            (edge, label) -> {
              // A failure link should not pull the states out of their rows.
              String dashes =
                  ", style=dashed, color=gray40"
                      + (placed.contains(edge.to()) && label.isEmpty() ? ", constraint=false" : "");
              String style = "label=" + quote(label) + (edge.dashed() ? dashes : "");
              lines.add("  " + edge.from() + " -> " + edge.to() + " [" + style + "];");
            });
    lines.add("}");
    return lines;
  }

  /** Returns the edges without their labels; those that run side by side become one. */
  private static Map<Graph.Edge, String> merged(Graph graph) {
    Map<Graph.Edge, String> labels = new LinkedHashMap<>();
    for (Graph.Edge edge : graph.edges()) {
      Graph.Edge bare = new Graph.Edge(edge.from(), edge.to(), "", edge.dashed());
      labels.merge(bare, edge.label(), (earlier, later) -> earlier + " " + later);
    }
    return labels;
  }

  /** In a label, Graphviz gives a meaning to the backslash, and to entities such as &amp;lt;. */
  private static String quote(String label) {
    String text = Visible.of(label);
    if (text.codePointCount(0, text.length()) > LONGEST_LABEL) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST_LABEL)) + "…";
    }
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + '"';
  }
}
