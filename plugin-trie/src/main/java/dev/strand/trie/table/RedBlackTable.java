package dev.strand.trie.table;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A binary search tree in which no red node has a red parent, the root is black, and every way down
 * passes the same number of black nodes.
 *
 * @param <V> the type of the values
 */
public final class RedBlackTable<V> extends BinaryTreeTable<V> {
  @Override
  void added(Node<V> leaf) {
    Node<V> node = leaf;
    node.red = true;
    while (node.parent != null && node.parent.red) {
      Node<V> parent = node.parent;
      Node<V> grandparent = requireNonNull(parent.parent);
      Node<V> uncle = grandparent.child(!parent.side());
      grandparent.red = true;
      if (uncle == null || !uncle.red) {
        // The middle key of the three goes on top.
        Node<V> middle = node.side() == parent.side() ? parent : raise(node);
        raise(middle).red = false;
        return;
      }
      parent.red = false;
      uncle.red = false;
      node = grandparent;
    }
    node.red = node.parent != null;
  }

  @Override
  void removing(Node<V> node) {
    Node<V> child = node.child(node.left == null);
    if (child != null) {
      // An only child is red, and takes its black parent's place.
      child.red = false;
    } else {
      makeUpBlack(node);
    }
  }

  /** Restores the balance, given that the ways down through {@code leaf} are losing that node. */
  private void makeUpBlack(Node<V> leaf) {
    Node<V> node = leaf;
    while (!node.red && node.parent != null) {
      Node<V> parent = node.parent;
      boolean side = node.side();
      Node<V> sibling = requireNonNull(parent.child(!side));
      if (sibling.red) {
        raise(sibling).red = false;
        parent.red = true;
        sibling = requireNonNull(parent.child(!side));
      }
      if (isRed(sibling.left) || isRed(sibling.right)) {
        Node<V> top =
            isRed(sibling.child(!side)) ? sibling : raise(requireNonNull(sibling.child(side)));
        raise(top).red = parent.red;
        parent.red = false;
        requireNonNull(top.child(!side)).red = false;
        return;
      }
      sibling.red = true;
      node = parent;
    }
    node.red = false;
  }

  private boolean isRed(@Nullable Node<V> node) {
    return node != null && node.red;
  }

  /** Rotates {@code node} above its parent, and returns it. */
  private Node<V> raise(Node<V> node) {
    Node<V> parent = requireNonNull(node.parent);
    boolean side = node.side();
    attach(parent.parent, parent.side(), node);
    attach(parent, side, node.child(!side));
    attach(node, !side, parent);
    return node;
  }

  @Override
  String title() {
    return "Red-black tree";
  }

  @Override
  String label(Node<V> node) {
    return super.label(node) + (node.red ? " (red)" : " (black)");
  }
}
