package dev.strand.trie;

import dev.strand.api.Costs;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import dev.strand.trie.table.BinaryTreeTable;

/**
 * The binary search tree with no balancing, and Hibbard's deletion (1962).
 *
 * <p>Among n keys: about 1.39 log n comparisons if they arrived in random order, n if sorted.
 */
public final class BinarySearchTree implements TrieAlgorithm {
  @Override
  public String name() {
    return "bst";
  }

  @Override
  public String summary() {
    return "A binary tree with smaller keys to the left and larger ones to the right, compared "
        + "whole at each node. Its shape depends on the order in which the keys arrive. Sorted "
        + "keys turn it into a list.";
  }

  @Override
  public Costs costs() {
    return new Costs("w × n", "w + log² n", "n + all key bytes");
  }

  @Override
  public <V> SymbolTable<V> create() {
    return new BinaryTreeTable<>();
  }
}
