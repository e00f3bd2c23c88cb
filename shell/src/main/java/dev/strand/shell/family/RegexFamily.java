package dev.strand.shell.family;

import dev.strand.api.RegexAlgorithm;
import dev.strand.shell.baseline.JdkRegex;
import java.util.List;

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

  @Override
  public List<RegexAlgorithm> baselines() {
    return List.of(new JdkRegex());
  }

  /** An engine of another dialect may backtrack, or mean something else by the same pattern. */
  @Override
  public boolean mayServeUnasked(RegexAlgorithm algorithm) {
    return algorithm.dialect().isEmpty();
  }
}
