package dev.strand.shell.family;

import dev.strand.api.RegexAlgorithm;

/** Regular expressions. */
final class RegexFamily implements Family<RegexAlgorithm> {
  @Override
  public String name() {
    return "regex";
  }

  @Override
  public Class<RegexAlgorithm> type() {
    return RegexAlgorithm.class;
  }

  /** An engine of another dialect may backtrack, or mean something else by the same pattern. */
  @Override
  public boolean mayServeUnasked(RegexAlgorithm algorithm) {
    return algorithm.dialect().isEmpty();
  }
}
