package dev.strand.trie.support;

import dev.strand.api.Exhibit;
import dev.strand.api.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tree breadth first, as far as a reader could follow it.
 *
 * @param <N> the type of the tree's nodes
 */
public final class TreeDiagram<N> {
  public static final int MAX_NODES = 200;
  private static final int MAX_LABEL_BYTES = 32;

  private final List<N> queue = new ArrayList<>();
  private final List<Graph.Node> nodes = new ArrayList<>();
  private final List<Graph.Edge> edges = new ArrayList<>();
  private boolean cut;

  /** Describes one node, and calls {@link #link} for each of its children. */
  public interface Artist<N> {
    Graph.Node draw(N node, TreeDiagram<N> diagram);
  }

  private TreeDiagram() {}

  public static <N> Graph of(String title, @Nullable N root, Artist<N> artist) {
    if (root == null) {
      return new Graph(title, List.of(new Graph.Node("(no keys)", false)), List.of());
    }
    TreeDiagram<N> diagram = new TreeDiagram<>();
    diagram.queue.add(root);
    while (diagram.nodes.size() < diagram.queue.size()) {
      diagram.nodes.add(artist.draw(diagram.queue.get(diagram.nodes.size()), diagram));
    }
    String note = diagram.cut ? " (only the first " + MAX_NODES + " nodes)" : "";
    return new Graph(title + note, diagram.nodes, diagram.edges);
  }

  /** Adds an edge from the node being drawn, unless there is no child or no room. */
  public void link(@Nullable N child, String label, boolean dashed) {
    if (child == null) {
      return;
    }
    if (queue.size() == MAX_NODES) {
      cut = true;
    } else {
      edges.add(new Graph.Edge(nodes.size(), queue.size(), label, dashed));
      queue.add(child);
    }
  }

  /** Returns bytes as a label, cut short if they are many. */
  public static String label(byte[] bytes) {
    if (bytes.length <= MAX_LABEL_BYTES) {
      return Exhibit.label(bytes);
    }
    int end = MAX_LABEL_BYTES;
    while (end > MAX_LABEL_BYTES - 3 && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return Exhibit.label(Arrays.copyOf(bytes, end)) + "… (" + bytes.length + " bytes)";
  }
}
