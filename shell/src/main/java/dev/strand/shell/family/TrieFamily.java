package dev.strand.shell.family;

import dev.strand.api.TrieAlgorithm;

/** Symbol tables. */
final class TrieFamily implements Family<TrieAlgorithm> {
  @Override
  public String name() {
    return "trie";
  }

  @Override
  public Class<TrieAlgorithm> type() {
    return TrieAlgorithm.class;
  }
}
