package dev.strand.scan;

/** Warms the vector form of {@link WordFilter}. */
final class ProbeWarmUp extends WarmUp {
  ProbeWarmUp(long bytesBeforeStart) {
    super(bytesBeforeStart);
  }

  @Override
  Filter filter(Vectors vectors, byte[] pattern) {
    return vectors.widen(WordFilter.of(pattern));
  }
}
