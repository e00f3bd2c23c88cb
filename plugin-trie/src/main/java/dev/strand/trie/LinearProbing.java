package dev.strand.trie;

import dev.strand.api.Costs;
import dev.strand.api.SymbolTable;
import dev.strand.api.TrieAlgorithm;
import dev.strand.trie.table.ProbingTable;

/**
 * Hashing with linear probing, and deletion that moves keys back instead of leaving markers.
 *
 * <p>At most half full, so on average a hit takes at most 1.5 probes and a miss 2.5.
 */
public final class LinearProbing implements TrieAlgorithm {
  @Override
  public String name() {
    return "linear-probing";
  }

  @Override
  public String summary() {
    return "A hash table that puts each key in the first free slot at or after the one its hash "
        + "names. A lookup reads the whole key, then usually one or two slots. It keeps no order,"
        + " so a prefix query looks at every key.";
  }

  @Override
  public Costs costs() {
    return new Costs("w × n", "w", "n + all key bytes");
  }

  @Override
  public <V> SymbolTable<V> create() {
    return new ProbingTable<>();
  }
}
