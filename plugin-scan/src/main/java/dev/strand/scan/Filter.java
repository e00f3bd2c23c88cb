package dev.strand.scan;

import dev.strand.api.Table;

/** Skips positions at which no match can start. */
interface Filter {
  /**
   * Adds candidates from {@code [from, limit)}, in order, until the batch is full. The bytes that
   * the filter tests must fit in the text at {@code limit - 1}.
   *
   * @param batch has room for at least one block
   * @return a position past {@code from}; every match that starts before it is in the batch
   */
  int collect(byte[] text, int from, int limit, Batch batch);

  /** Returns what the filter tests. */
  Table explain();
}
