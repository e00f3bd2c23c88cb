package dev.strand.shell.family;

import dev.strand.api.TrieAlgorithm;
import dev.strand.shell.baseline.JdkHashMap;
import dev.strand.shell.baseline.JdkTreeMap;
import java.util.List;
import java.util.Optional;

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

  @Override
  public List<TrieAlgorithm> baselines() {
    return List.of(new JdkTreeMap(), new JdkHashMap());
  }

  @Override
  public Optional<Arguments> arguments() {
    return Optional.of(new KeyArguments(Keys.Arrangement.SHUFFLED, TrieWorkload::new));
  }

  @Override
  public List<WorstCase> worstCases() {
    return List.of(new WorstCase("sorted", 512, n -> new TrieWorkload(Keys.numbered(n), 1)));
  }
}
