package dev.strand.shell.families.sort;

import dev.strand.api.Costs;
import dev.strand.api.SortAlgorithm;
import java.util.Arrays;

/** {@link Arrays#sort} with the JDK's vectorised comparison of byte arrays. */
public final class JdkSort implements SortAlgorithm {
  @Override
  public String name() {
    return "jdk-sort";
  }

  @Override
  public String summary() {
    return "Arrays.sort, which is TimSort, with Arrays.compareUnsigned.";
  }

  @Override
  public Costs costs() {
    return new Costs("n log n compares", "n log n compares", "n");
  }

  @Override
  public boolean stable() {
    return true;
  }

  @Override
  public void sort(byte[][] keys) {
    Arrays.sort(keys, Arrays::compareUnsigned);
  }
}
