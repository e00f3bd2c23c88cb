package dev.strand.shell.family;

import dev.strand.api.SortAlgorithm;

/** String sorts. */
final class SortFamily implements Family<SortAlgorithm> {
  @Override
  public String name() {
    return "sort";
  }

  @Override
  public Class<SortAlgorithm> type() {
    return SortAlgorithm.class;
  }
}
