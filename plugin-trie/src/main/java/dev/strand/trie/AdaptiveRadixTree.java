package dev.strand.trie;

import dev.strand.api.Costs;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import dev.strand.trie.table.ArtTable;

/**
 * Leis, Kemper and Neumann's adaptive radix tree (2013): a trie whose nodes grow with their
 * children, and whose chains of only children are folded into one node.
 *
 * <p>A key of w bytes takes at most w steps. Unlike the paper's, this tree has a node for each
 * power of two up to 256 links, finds a child by a perfect hash of its label, keeps whole paths in
 * its nodes instead of whole keys in its leaves, and lets any node hold a value. Its nodes share
 * one array, of up to 2 GB.
 */
public final class AdaptiveRadixTree implements TrieAlgorithm {
  @Override
  public String name() {
    return "art";
  }

  @Override
  public String summary() {
    return "A trie whose nodes come in several sizes, from 2 children to 256, and change size as "
        + "keys come and go. A run of bytes with no branch is stored in one node, so a lookup "
        + "takes a step only where keys differ. Shared prefixes are stored once, and all nodes "
        + "are packed into one array.";
  }

  @Override
  public Costs costs() {
    return new Costs("w", "w", "n + distinct key bytes");
  }

  @Override
  public int ranking() {
    return 100;
  }

  @Override
  public <V> SymbolTable<V> create() {
    return new ArtTable<>();
  }
}
