package dev.strand.sort;

import dev.strand.api.Costs;
import dev.strand.api.SortAlgorithm;

/** Top-down mergesort, comparing whole keys. Only the left half is copied out for a merge. */
public final class Mergesort implements SortAlgorithm {

  @Override
  public String name() {
    return "mergesort";
  }

  @Override
  public String summary() {
    return "Sorts each half, then merges the two by taking the smaller front key again and again. "
        + "No input makes it take more than n log n comparisons, and halves that are already in order are not merged.";
  }

  @Override
  public Costs costs() {
    return new Costs("wn log n", "n log n", "n");
  }

  @Override
  public boolean stable() {
    return true;
  }

  @Override
  public void sort(byte[][] keys) {
    sort(keys, 0, keys.length, 0);
  }

  /** Sorts {@code keys[from, to)}, which agree in their first {@code depth} bytes. */
  static void sort(byte[][] keys, int from, int to, int depth) {
    sort(keys, from, to, depth, new byte[(to - from) / 2][]);
  }

  private static void sort(byte[][] keys, int from, int to, int depth, byte[][] spare) {
    if (to - from <= Insertion.CUTOFF) {
      Insertion.sort(keys, from, to, depth);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(keys, from, middle, depth, spare);
    sort(keys, middle, to, depth, spare);
    if (KeyOperations.compare(keys[middle - 1], keys[middle], depth) <= 0) {
      return;
    }
    int length = middle - from;
    System.arraycopy(keys, from, spare, 0, length);
    int left = 0;
    int right = middle;
    int at = from;
    while (left < length && right < to) {
      keys[at++] =
          KeyOperations.compare(keys[right], spare[left], depth) < 0
              ? keys[right++]
              : spare[left++];
    }
    System.arraycopy(spare, left, keys, at, length - left);
  }
}
