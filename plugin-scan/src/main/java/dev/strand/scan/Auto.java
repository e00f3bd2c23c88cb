package dev.strand.scan;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;

/** The default search: the fastest filter for the job, with Two-Way behind it. */
public final class Auto implements SearchAlgorithm {
  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String summary() {
    return "Picks the fastest filter for the pattern and the amount of text, and stays linear on"
        + " any input. Where a filter lets too much through, two-way takes over for a stretch.";
  }

  @Override
  public Costs costs() {
    return new Costs("n + m", "n/lanes", "1");
  }

  @Override
  public int ranking() {
    return 100;
  }

  @Override
  public Finder compile(byte[] pattern) {
    byte[] copy = pattern.clone();
    return new FilteredScan(copy, new WordFilter(Probes.of(copy)), TwoWay.factorize(copy), 8);
  }
}
