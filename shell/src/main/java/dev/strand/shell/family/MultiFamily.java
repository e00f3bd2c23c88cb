package dev.strand.shell.family;

import dev.strand.api.MultiSearchAlgorithm;

/** Search for many patterns at once. */
final class MultiFamily implements Family<MultiSearchAlgorithm> {
  @Override
  public String name() {
    return "multi";
  }

  @Override
  public Class<MultiSearchAlgorithm> type() {
    return MultiSearchAlgorithm.class;
  }
}
