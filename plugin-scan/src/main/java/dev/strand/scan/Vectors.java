package dev.strand.scan;

/** The filters that need the Vector API, behind types that do not. */
interface Vectors {
  /** The module of the Vector API, which a JVM loads only when asked. */
  String MODULE = "jdk.incubator.vector";

  /** Returns the number of bytes in a vector. */
  int lanes();

  /** Returns the vector form of a filter. */
  Filter widen(WordFilter filter);

  /** Returns the vector form of a filter. */
  Filter widen(BucketFilter filter);
}
