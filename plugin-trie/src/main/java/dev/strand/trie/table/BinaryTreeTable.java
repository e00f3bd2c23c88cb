package dev.strand.trie.table;

import dev.strand.api.Exhibit;
import dev.strand.api.Graph;
import dev.strand.api.SymbolTable;
import dev.strand.trie.support.TreeDiagram;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A binary search tree, which a subclass may keep balanced. Nothing recurses, so the tree may be as
 * deep as it has keys.
 *
 * @param <V> the type of the values
 */
@SuppressWarnings("ReferenceEquality") // Nodes are compared by identity.
public class BinaryTreeTable<V> implements SymbolTable<V> {
  /** Sides are booleans, true for right, so that one piece of code serves both mirror images. */
  static final class Node<V> {
    private byte[] key;
    private V value;
    @Nullable Node<V> parent;
    @Nullable Node<V> left;
    @Nullable Node<V> right;
    boolean red;

    private Node(byte[] key, V value) {
      this.key = key;
      this.value = value;
    }

    @Nullable Node<V> child(boolean side) {
      return side ? right : left;
    }

    boolean side() {
      return parent != null && parent.right == this;
    }
  }

  private @Nullable Node<V> root;
  private int size;

  /** Called when {@code node} has become a leaf. */
  void added(Node<V> node) {}

  /** Called when {@code node}, which has at most one child, is about to be replaced by that. */
  void removing(Node<V> node) {}

  String title() {
    return "Binary search tree";
  }

  String label(Node<V> node) {
    return TreeDiagram.label(node.key);
  }

  /** Hangs {@code child} on one side of {@code parent}, or makes it the root. */
  final void attach(@Nullable Node<V> parent, boolean side, @Nullable Node<V> child) {
    if (parent == null) {
      root = child;
    } else if (side) {
      parent.right = child;
    } else {
      parent.left = child;
    }
    if (child != null) {
      child.parent = parent;
    }
  }

  @Override
  public final @Nullable V get(byte[] key) {
    Node<V> node = find(key);
    return node == null ? null : node.value;
  }

  private @Nullable Node<V> find(byte[] key) {
    Node<V> node = root;
    while (node != null) {
      int order = Arrays.compareUnsigned(key, node.key);
      if (order < 0) {
        node = node.left;
      } else if (order > 0) {
        node = node.right;
      } else {
        break;
      }
    }
    return node;
  }

  @Override
  public final @Nullable V put(byte[] key, V value) {
    Node<V> parent = null;
    int order = 0;
    for (Node<V> node = root; node != null; node = node.child(order > 0)) {
      order = Arrays.compareUnsigned(key, node.key);
      if (order == 0) {
        V old = node.value;
        node.value = value;
        return old;
      }
      parent = node;
    }
    Node<V> leaf = new Node<>(key.clone(), value);
    attach(parent, order > 0, leaf);
    size++;
    added(leaf);
    return null;
  }

  @Override
  public final @Nullable V remove(byte[] key) {
    Node<V> node = find(key);
    if (node == null) {
      return null;
    }
    V old = node.value;
    if (node.left != null && node.right != null) {
      Node<V> successor = leftmost(node.right);
      node.key = successor.key;
      node.value = successor.value;
      node = successor;
    }
    removing(node);
    attach(node.parent, node.side(), node.child(node.left == null));
    size--;
    return old;
  }

  @Override
  public final int size() {
    return size;
  }

  @Override
  public final Iterable<byte[]> keysWithPrefix(byte[] prefix) {
    byte[] copy = prefix.clone();
    return () ->
        new KeyIterator() {
          private @Nullable Node<V> node = nearest(copy, copy.length, true);

          @Override
          byte @Nullable [] advance() {
            if (node == null || !KeyBytes.startsWith(node.key, copy)) {
              return null;
            }
            byte[] key = node.key.clone();
            node = successor(node);
            return key;
          }
        };
  }

  /** Any key that is a prefix of the query is also a prefix of the greatest key not above it. */
  @Override
  public final byte @Nullable [] longestPrefixOf(byte[] query) {
    Node<V> floor = nearest(query, query.length, false);
    while (floor != null && !KeyBytes.startsWith(query, floor.key)) {
      floor = nearest(query, Arrays.mismatch(query, floor.key), false);
    }
    return floor == null ? null : floor.key.clone();
  }

  /** Returns the node of {@code key[0, length)}, else its neighbour above or below, else null. */
  private @Nullable Node<V> nearest(byte[] key, int length, boolean above) {
    Node<V> best = null;
    Node<V> node = root;
    while (node != null) {
      int order = Arrays.compareUnsigned(key, 0, length, node.key, 0, node.key.length);
      if (order == 0) {
        return node;
      }
      if ((order < 0) == above) {
        best = node;
      }
      node = node.child(order > 0);
    }
    return best;
  }

  private Node<V> leftmost(Node<V> top) {
    Node<V> node = top;
    while (node.left != null) {
      node = node.left;
    }
    return node;
  }

  private @Nullable Node<V> successor(Node<V> start) {
    if (start.right != null) {
      return leftmost(start.right);
    }
    Node<V> node = start;
    while (node.parent != null && node.side()) {
      node = node.parent;
    }
    return node.parent;
  }

  @Override
  public final List<Exhibit> explain() {
    return List.of(
        TreeDiagram.<Node<V>>of(
            title(),
            root,
            (node, diagram) -> {
              diagram.link(node.left, "<", false);
              diagram.link(node.right, ">", false);
              return new Graph.Node(label(node), true);
            }));
  }
}
