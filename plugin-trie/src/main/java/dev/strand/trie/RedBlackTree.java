package dev.strand.trie;

import dev.strand.api.Costs;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import dev.strand.trie.table.RedBlackTable;

/**
 * Guibas and Sedgewick's red-black tree (1978), rebalanced from the bottom up.
 *
 * <p>Among n keys: at most 2 log n comparisons, and at most three rotations for a change.
 */
public final class RedBlackTree implements TrieAlgorithm {
  @Override
  public String name() {
    return "red-black";
  }

  @Override
  public String summary() {
    return "A binary search tree that colours its nodes red or black, and rotates them so that no "
        + "way down is more than twice as long as another. It stays shallow whatever order the "
        + "keys arrive in. Each comparison starts again from the key's first byte, so long shared"
        + " prefixes slow it.";
  }

  @Override
  public Costs costs() {
    return new Costs("w × log n", "w + log² n", "n + all key bytes");
  }

  @Override
  public <V> SymbolTable<V> create() {
    return new RedBlackTable<>();
  }
}
