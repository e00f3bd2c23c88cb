package dev.strand.shell.family;

import dev.strand.api.Analysis;

/** Text analyses. */
final class AnalyzeFamily implements Family<Analysis> {
  @Override
  public String name() {
    return "analyze";
  }

  @Override
  public Class<Analysis> type() {
    return Analysis.class;
  }
}
