package dev.strand.api;

/** Makes symbol tables with byte strings as keys. The family {@code trie}. */
public interface TrieAlgorithm extends Algorithm {
  /** Returns a new, empty table that takes any key. */
  <V> SymbolTable<V> create();

  /**
   * Returns a new, empty table for keys over {@code alphabet}. A table that uses the alphabet to
   * save space may decline to store a key outside it, but must answer any query.
   */
  default <V> SymbolTable<V> create(Alphabet alphabet) {
    return create();
  }
}
