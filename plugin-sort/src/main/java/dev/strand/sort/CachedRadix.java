package dev.strand.sort;

import dev.strand.api.Costs;
import dev.strand.api.SortAlgorithm;

/**
 * A radix sort that keeps several bytes of each key in one {@code long} with the key's index.
 *
 * <p>{@link RunMerger} keeps long runs that already rise or fall. All other keys go to {@link
 * PrefixSorter}.
 */
public final class CachedRadix implements SortAlgorithm {

  @Override
  public String name() {
    return "cached-radix";
  }

  @Override
  public String summary() {
    return "Copies the next few bytes of every key into a number beside its index, radix sorts those numbers, and repeats only among keys that tie. "
        + "It works in flat arrays and visits a key once for several bytes, where other sorts follow a pointer for every byte or comparison. "
        + "Shared prefixes are skipped in bulk, and sorted or reversed input takes one pass.";
  }

  @Override
  public Costs costs() {
    return new Costs("D log n", "D", "n");
  }

  @Override
  public int ranking() {
    return 100;
  }

  @Override
  public boolean stable() {
    return true;
  }

  @Override
  public void sort(byte[][] keys) {
    RunMerger.sort(keys);
  }
}
