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
  private static final int CHUNK = 1 << 16;

  private static final int MOST_BLOCKS = 64;

  private int[] starts = new int[1];

  /** Bit j marks a candidate j bytes after the block's start. */
  private long[] marks = new long[1];

  private final byte[] lanes = new byte[Long.SIZE];
  private int blocks;

  /** Two probes let too much through lately, so filters test four for this many more bytes. */
  private int wary;

  /** Replaces the contents; takes and returns what {@link Filter#collect} does. */
  int refill(Filter filter, byte[] text, int from, int limit) {
    if (isFull() && blocks < MOST_BLOCKS) {
      starts = new int[8 * blocks];
      marks = new long[8 * blocks];
    }
    blocks = 0;
    int reached = filter.collect(text, from, from + Math.min(CHUNK, limit - from), this);
    wary = Math.max(0, wary - (reached - from));
    return reached;
  }

  /** Adds a block unless it is empty, which takes no branch; returns {@link #isFull}. */
  boolean add(int start, long bits) {
    starts[blocks] = start;
    marks[blocks] = bits;
    blocks += (int) ((bits | -bits) >>> 63);
    return isFull();
  }

  boolean isFull() {
    return blocks == starts.length;
  }

  /** Returns the array in which a vector filter puts a block's hits, as negative bytes. */
  byte[] lanes() {
    return lanes;
  }

  /** Adds the block that is in {@link #lanes}, and returns true if that fills the batch. */
  boolean addLanes(int start, int width) {
    long bits = 0;
    for (int lane = 0; lane < width; lane += Long.BYTES) {
      bits |= WordFilter.signs(WordFilter.word(lanes, lane)) << lane;
    }
    return add(start, bits);
  }

  /** Notes that two probes are too few for this part of the text. */
  void beWary() {
    wary = 2 * CHUNK;
  }

  boolean isWary() {
    return wary > 0;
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
