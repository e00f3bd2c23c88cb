package dev.strand.scan;

/** The code that needs the Vector API, behind types that do not. */
interface Vectors {
  /** Returns the number of bytes in a vector. */
  int lanes();

  /** Returns the filters that compare probes, the cheapest first. */
  Filter[] levels(Probes probes);

  /** Returns the filters that look bytes up by shuffles, the cheapest first. */
  Filter[] levels(Shuffles shuffles);
}
