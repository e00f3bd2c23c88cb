package dev.strand.shell.family;

import dev.strand.api.SearchAlgorithm;
import dev.strand.shell.baseline.JdkIndexOf;
import java.util.List;

/** Search for one pattern. */
final class SearchFamily implements Family<SearchAlgorithm> {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public Class<SearchAlgorithm> type() {
    return SearchAlgorithm.class;
  }

  @Override
  public List<SearchAlgorithm> baselines() {
    return List.of(new JdkIndexOf());
  }
}
