package dev.strand.scan;

/**
 * The candidates that one call of a filter found, as blocks of up to 64 positions.
 *
 * <p>Leaving a filter's loop and entering it again costs more than most candidates do, so they are
 * collected. The batch starts with room for one block and grows each time it fills, so a search
 * that stops at its first match neither allocates much nor reads far ahead.
 */
final class Batch {
  /** Short calls make the JIT compile a filter early, and as a whole method. */
  private static final int CHUNK = 1 << 14;

  private static final int MOST_BLOCKS = 64;

  private static final byte[] NO_LANES = {};

  private int[] starts = new int[1];

  /** Bit j marks a candidate j bytes after the block's start. */
  private long[] marks = new long[1];

  private byte[] lanes = NO_LANES;
  private int blocks;

  /** Replaces the contents; takes and returns what {@link Filter#collect} does. */
  int refill(Filter filter, byte[] text, int from, int limit) {
    if (blocks == starts.length && blocks < MOST_BLOCKS) {
      starts = new int[4 * blocks];
      marks = new long[4 * blocks];
    }
    blocks = 0;
    return filter.collect(text, from, from + Math.min(CHUNK, limit - from), this);
  }

  /** Adds a block, and returns true if that fills the batch. */
  boolean add(int start, long bits) {
    starts[blocks] = start;
    marks[blocks] = bits;
    return ++blocks == starts.length;
  }

  /** Returns the array in which a vector filter puts the start of each block. */
  int[] starts() {
    return starts;
  }

  /** Returns the array in which it puts each block's vector, negative where there is a hit. */
  byte[] lanes(int width) {
    if (lanes.length < starts.length * width) {
      lanes = new byte[starts.length * width];
    }
    return lanes;
  }

  /** Takes the blocks that a vector filter put in those arrays. */
  void pack(int count, int width) {
    for (blocks = 0; blocks < count; blocks++) {
      long bits = 0;
      for (int lane = 0; lane < width; lane += Long.BYTES) {
        bits |= WordFilter.signs(WordFilter.word(lanes, blocks * width + lane)) << lane;
      }
      marks[blocks] = bits;
    }
  }

  int blocks() {
    return blocks;
  }

  int start(int block) {
    return starts[block];
  }

  long marks(int block) {
    return marks[block];
  }
}
