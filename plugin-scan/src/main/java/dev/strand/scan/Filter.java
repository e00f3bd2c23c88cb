package dev.strand.scan;

import dev.strand.api.Table;

/** Skips positions at which no match can start. */
interface Filter {
  /**
   * Returns a position from {@code from} up such that no match starts before it. One below {@code
   * limit} is a candidate. The shortest pattern must fit in the text at {@code limit - 1}.
   */
  int next(byte[] text, int from, int limit);

  /** Returns what the filter tests. */
  Table explain();
}
