package dev.strand.api;

/** Sorts byte strings into unsigned byte order. The family {@code sort}. */
public interface SortAlgorithm extends Algorithm {
  /**
   * Rearranges {@code keys} and changes no key. A key comes before every longer key that it is a
   * prefix of.
   *
   * @throws DeclinedException if the keys are beyond a limit; they are then left as they were
   */
  void sort(byte[][] keys);

  /** Returns true if equal keys always keep their order. */
  default boolean stable() {
    return false;
  }

  /** Returns true if the sort needs no array that grows in proportion to the number of keys. */
  default boolean inPlace() {
    return false;
  }
}
