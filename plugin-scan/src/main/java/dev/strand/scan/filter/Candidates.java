package dev.strand.scan.filter;

/**
 * One search's walk over the blocks that hold candidates. It chooses how hard to filter.
 *
 * <p>Its filters are levels, each slower and stricter than the one before. A block or a candidate
 * that passes and holds no match is a false alarm. When they come too often, the walk goes up a
 * level; after a long stretch it tries the level below again. So a wrong guess at which bytes are
 * rare costs little, and a bad patch of text slows only itself.
 */
public final class Candidates {
  /** The next level costs about as much more as one false alarm in this many bytes. */
  private static final int BYTES_PER_ALARM = 2048;

  private static final int ALARMS_IN_A_BURST = 24;
  private static final int BYTES_AT_A_LEVEL = 1 << 18;

  /** A search that stops at its first match should not read far past it, nor allocate much. */
  private static final int FIRST_WINDOW = 1 << 9;

  private static final int FIRST_CAPACITY = 8;

  /** Entering and leaving a filter's loop costs as much as sifting a kilobyte. */
  private static final int LAST_WINDOW = 1 << 16;

  private static final int LAST_CAPACITY = 64;

  /**
   * Where over a third of the blocks pass the strictest level, so many batches skip the sifting.
   */
  private static final int UNSIFTED_BATCHES = 16;

  private final Filter[] filters;
  private final byte[] text;
  private final int limit;

  private int level;
  private int levelSince;

  /** False alarms, less those that the text passed since has made up for. */
  private int alarms;

  private int unsifted;
  private int window = FIRST_WINDOW;
  private BlockBatch batch = new BlockBatch(FIRST_CAPACITY);

  /** A bit for each of the batch's blocks that has candidates and is still to come. */
  private long pending;

  private int start;

  /** The batch covers the positions up to here. */
  private int reached;

  /** Walks over the positions {@code [from, limit)}, which must fill at least the longest block. */
  public Candidates(Filter[] filters, byte[] text, int from, int limit) {
    this.filters = filters;
    this.text = text;
    this.limit = limit;
    reached = from;
    levelSince = from;
  }

  /** Moves to the next block with candidates, and returns a bit for each; 0 at the end. */
  public long next() {
    while (pending == 0) {
      if (reached >= limit) {
        return 0;
      }
      refill();
    }
    int index = Long.numberOfTrailingZeros(pending);
    pending &= pending - 1;
    start = batch.starts[index];
    return batch.marks[index];
  }

  /** Returns the position of bit 0 of what {@link #next} returned. */
  public int start() {
    return start;
  }

  /** Notes that a candidate was no match. */
  public void falseAlarm() {
    alarms++;
  }

  /** Goes on at a position past the present block's start, which other code has searched up to. */
  public void skipTo(int position) {
    pending = 0;
    reached = position;
    window = FIRST_WINDOW;
  }

  private void refill() {
    chooseLevel();
    Filter filter = filters[level];
    int block = filter.block();
    int from = reached;
    int to = from + (Math.min(window, limit - from) & -block);
    batch.size = 0;
    if (to == from) {
      markLastBlock(filter);
      return;
    }
    if (window == LAST_WINDOW && batch.starts.length < LAST_CAPACITY) {
      batch = new BlockBatch(LAST_CAPACITY);
    }
    window = Math.min(LAST_WINDOW, 4 * window);
    if (unsifted > 0) {
      unsifted--;
      reached = batch.fill(from, to, block);
    } else {
      reached = filter.sift(text, from, to, batch);
      boolean strictest = level == filters.length - 1;
      unsifted = strictest && 3 * block * batch.size > reached - from ? UNSIFTED_BATCHES : 0;
    }
    if (batch.size > 0) {
      filter.mark(text, batch);
      pending = batch.marked();
    }
    alarms += batch.size - Long.bitCount(pending) - (reached - from) / BYTES_PER_ALARM;
    alarms = Math.max(-LAST_CAPACITY, alarms);
  }

  /** Less than a block is left, so the last block overlaps the one before. */
  private void markLastBlock(Filter filter) {
    int last = limit - filter.block();
    batch.fill(last, limit, filter.block());
    filter.mark(text, batch);
    batch.starts[0] = reached;
    batch.marks[0] >>>= reached - last;
    pending = batch.marked();
    reached = limit;
  }

  private void chooseLevel() {
    if (alarms > ALARMS_IN_A_BURST) {
      level = Math.min(filters.length - 1, level + 1);
    } else if (reached - levelSince > BYTES_AT_A_LEVEL) {
      level = Math.max(0, level - 1);
    } else {
      return;
    }
    alarms = 0;
    levelSince = reached;
  }
}
