package dev.strand.shell.families.sort;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import picocli.CommandLine.Option;

/** What is asked of a sort besides order, in the command and in {@code compare}. */
final class SortQuery implements Serializable {
  @Option(
      names = {"-u", "--unique"},
      description = "Keep one of each.")
  boolean unique;

  @Option(
      names = {"-r", "--reverse"},
      description = "Put the last first.")
  boolean reverse;

  SortQuery(boolean unique, boolean reverse) {
    this.unique = unique;
    this.reverse = reverse;
  }

  /** Rearranges sorted keys so that the answer is at the front, and returns its length. */
  int finish(byte[][] sorted) {
    if (reverse) {
      Collections.reverse(Arrays.asList(sorted));
    }
    if (!unique) {
      return sorted.length;
    }
    int kept = 0;
    for (byte[] key : sorted) {
      if (kept == 0 || !Arrays.equals(key, sorted[kept - 1])) {
        sorted[kept++] = key;
      }
    }
    return kept;
  }
}
