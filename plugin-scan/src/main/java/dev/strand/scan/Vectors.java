package dev.strand.scan;

/** The filters that need the Vector API, behind types that do not. */
interface Vectors {
  /** The module of the Vector API, which a JVM loads only when asked. */
  String MODULE = "jdk.incubator.vector";

  /** Returns the number of bytes in a vector. */
  int lanes();

  Filter filter(Probes probes);
}
