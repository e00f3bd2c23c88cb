package dev.strand.scan.vector;

import dev.strand.scan.filter.Filter;
import dev.strand.scan.filter.Probes;
import dev.strand.scan.filter.Shuffles;

/** The code that needs the Vector API, behind types that do not. */
public interface Vectors {
  /** Returns the number of bytes in a vector. */
  int lanes();

  /** Returns the filters that compare probes, the cheapest first. */
  Filter[] levels(Probes probes);

  /** Returns the filters that look bytes up by shuffles, the cheapest first. */
  Filter[] levels(Shuffles shuffles);
}
