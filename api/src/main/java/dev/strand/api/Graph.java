package dev.strand.api;

import java.util.List;

/**
 * An automaton or a tree. The host shows it as a table, or as Graphviz DOT.
 *
 * @param title what the graph shows
 * @param nodes the nodes; the first is the start or the root
 * @param edges the edges, which name nodes by their index in {@code nodes}
 */
public record Graph(String title, List<Node> nodes, List<Edge> edges) implements Exhibit {
  /**
   * Copies the lists.
   *
   * @throws IllegalArgumentException if an edge names a node that is not there
   */
  public Graph {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    for (Edge edge : edges) {
      if (Math.min(edge.from(), edge.to()) < 0
          || Math.max(edge.from(), edge.to()) >= nodes.size()) {
        throw new IllegalArgumentException(
            "graph '" + title + "' has " + nodes.size() + " nodes, but an edge is " + edge);
      }
    }
  }

  /**
   * A state, or a node of a tree.
   *
   * @param label what is written in it
   * @param accepting true if a match or a key ends here
   */
  public record Node(String label, boolean accepting) {}

  /**
   * A transition or a link.
   *
   * @param from the index of the node it leaves
   * @param to the index of the node it enters
   * @param label what is written beside it
   * @param dashed true for a link that reads no input, such as a failure link
   */
  public record Edge(int from, int to, String label, boolean dashed) {}
}
