package dev.strand.scan.filter;

/** Up to 64 blocks that have passed a {@link Filter}. */
public final class BlockBatch {
  /** Each block's first position. */
  public final int[] starts;

  /** Bit j marks a candidate j positions after the block's start. */
  public final long[] marks;

  public int size;

  public BlockBatch(int capacity) {
    starts = new int[capacity];
    marks = new long[capacity];
  }

  /** Adds a block, and returns true if that fills the batch. */
  public boolean add(int start) {
    starts[size] = start;
    return ++size == starts.length;
  }

  /** Does what {@link Filter#sift} would if every block passed. */
  public int fill(int from, int to, int block) {
    for (int at = from; at < to; at += block) {
      if (add(at)) {
        return at + block;
      }
    }
    return to;
  }

  /**
   * Makes marks of the refused positions that vector code left; see {@code VectorFilters.WEIGHTS}.
   */
  public void markUnrefused(int block) {
    for (int i = 0; i < size; i++) {
      marks[i] = ~Words.transpose(marks[i]) & (-1L >>> -block);
    }
  }

  /** Returns a bit for each block that has a mark, and takes no branch to find them. */
  long marked() {
    long marked = 0;
    for (int i = 0; i < size; i++) {
      marked |= ((marks[i] | -marks[i]) >>> 63) << i;
    }
    return marked;
  }
}
