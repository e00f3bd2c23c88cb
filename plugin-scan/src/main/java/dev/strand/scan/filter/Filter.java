package dev.strand.scan.filter;

import dev.strand.api.Table;

/**
 * Skips positions at which no match can start. It works on blocks of positions, in two passes: a
 * cheap one that rules out most blocks, and an exact one over those that are left.
 *
 * <p>The bytes that a filter tests must lie in the text for every position that it is asked about.
 */
public interface Filter {
  /** A block has at most one position for each bit of a {@code long}. */
  int LONGEST_BLOCK = Long.SIZE;

  /** Returns the number of positions in a block: a power of two from 16 to 64. */
  int block();

  /**
   * Adds to an empty batch the blocks of {@code [from, to)} in which a match may start.
   *
   * @param to a whole number of blocks after {@code from}
   * @return how far it got: {@code to}, or less if the batch is full
   */
  int sift(byte[] text, int from, int to, BlockBatch batch);

  /** Marks the candidates in the batch's blocks. */
  void mark(byte[] text, BlockBatch batch);

  /** Returns what the filter tests. */
  Table explain();
}
