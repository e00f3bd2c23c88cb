package dev.strand.trie.multi;

import java.util.Arrays;
import java.util.List;

/**
 * Finds the places where a pattern may end, by Shift-Or over hashed grams of q bytes.
 *
 * <p>A gram's hash picks a row of four lanes, with one bit in each for every bucket. The bit in
 * lane j is clear if a pattern of the bucket has such a gram j bytes before its end, or if the
 * bucket's patterns are too short to tell.
 *
 * <ol>
 *   <li>Read a gram at every stride-th byte of the text.
 *   <li>Shift its row so that lane j lies at the place j bytes after the gram, and OR it in.
 *   <li>A bit that stays clear is a candidate: no gram that was read rules out that a pattern of
 *       its bucket ends at its place.
 * </ol>
 *
 * <p>With q = 4, "needle" clears lane 0 of "edle", lane 1 of "eedl" and lane 2 of "need". At a
 * stride of 2, an occurrence is read either as "need" and "edle" or as "eedl", and passes both
 * ways.
 */
public final class GramFilter {
  /** The places whose bits fill one int. */
  public static final int BLOCK = 8;

  private static final int LANE_BITS = LengthBuckets.COUNT;
  static final int LANES = 4;
  private static final long BLOCK_MASK = 0xFFFF_FFFFL;

  /** Where the hash begins in a product. As a constant it leaves the loops one more register. */
  private static final int HASH_SHIFT = Long.SIZE - GramShape.MAX_HASH_BITS;

  public final GramShape shape;
  public final LengthBuckets buckets;
  private final char[] table;

  /** Shifted left, so that the bytes after the gram change only bits above the hash. */
  private final long multiplier;

  public GramFilter(List<byte[]> patterns, LengthBuckets buckets, GramShape shape) {
    this.shape = shape;
    this.buckets = buckets;
    int hashEnd = HASH_SHIFT + shape.hashBits();
    multiplier = TextWords.MULTIPLIER << Math.max(0, hashEnd - Byte.SIZE * shape.length());
    table = new char[1 << shape.hashBits()];
    int unknownGram = -1;
    for (int bucket = 0; bucket < LengthBuckets.COUNT; bucket++) {
      for (int lane = lanes(bucket); lane < LANES; lane++) {
        unknownGram &= ~bit(lane, bucket);
      }
    }
    Arrays.fill(table, (char) unknownGram);
    for (byte[] pattern : patterns) {
      int bucket = buckets.of(pattern.length);
      for (int lane = lanes(bucket) - 1; lane >= 0; lane--) {
        table[indexBefore(pattern, 0, pattern.length - lane)] &= (char) ~bit(lane, bucket);
      }
    }
  }

  /** Returns how many lanes test a bucket. All reject an empty one. */
  int lanes(int bucket) {
    return buckets.size(bucket) == 0 ? LANES : shape.grams(buckets.width(bucket));
  }

  private static int bit(int lane, int bucket) {
    return 1 << (LANE_BITS * lane + bucket);
  }

  /** Returns the number of the row for the gram that ends at {@code end}. */
  int indexBefore(byte[] bytes, int from, int end) {
    long gram = TextWords.before(bytes, from, end) >>> (Byte.SIZE * (Long.BYTES - shape.length()));
    return index(gram);
  }

  private int index(long word) {
    return (int) ((word * multiplier) >>> HASH_SHIFT) & (table.length - 1);
  }

  /**
   * Tests the grams that start in {@code [start, stop)}, in the text {@code [from, to)}.
   *
   * @param blocks takes each block that has a candidate: its bits in the high half, and where its
   *     first gram starts in the low half
   * @return the number of such blocks
   */
  public int scan(byte[] text, int from, int to, int start, int stop, long[] blocks) {
    // A gram is read as the start of a word, and the words of whole blocks must lie in the text.
    int edge = start + (Math.max(0, Math.min(stop, to - Long.BYTES + 1) - start) & -BLOCK);
    int count =
        switch (shape.stride()) {
          case 1 -> scanEveryByte(text, start, edge, blocks);
          case 2 -> scanEverySecond(text, start, edge, blocks);
          default -> scanEveryFourth(text, start, edge, blocks);
        };
    return edge == stop ? count : scanEdge(text, from, edge, stop, blocks, count);
  }

  /** Tests the last places, which fill less than two blocks, by the words that end with grams. */
  private int scanEdge(byte[] text, int from, int start, int stop, long[] blocks, int count) {
    int places = stop - start;
    long state = -1L << (LANE_BITS * places);
    for (int i = 0; i < places; i += shape.stride()) {
      state |= (long) table[indexBefore(text, from, start + i + shape.length())] << (LANE_BITS * i);
    }
    return record(
        state >>> Integer.SIZE, start + BLOCK, blocks, record(state, start, blocks, count));
  }

  // Each stride has its own loop, in which all offsets and shifts are constants.

  private int scanEveryByte(byte[] text, int start, int stop, long[] blocks) {
    int count = 0;
    long state = 0;
    for (int at = start; at < stop; at += BLOCK) {
      state |= row(text, at, 0) | row(text, at, 1) | row(text, at, 2) | row(text, at, 3);
      state |= row(text, at, 4) | row(text, at, 5) | row(text, at, 6) | row(text, at, 7);
      // This stride serves the sets with many candidates, where a branch would often be
      // mispredicted.
      blocks[count] = (state << Integer.SIZE) | at;
      count += (int) (((state & BLOCK_MASK) - BLOCK_MASK) >>> (Long.SIZE - 1));
      state >>>= Integer.SIZE;
    }
    return count;
  }

  private int scanEverySecond(byte[] text, int start, int stop, long[] blocks) {
    int count = 0;
    long state = 0;
    for (int at = start; at < stop; at += BLOCK) {
      state |= row(text, at, 0) | row(text, at, 2) | row(text, at, 4) | row(text, at, 6);
      count = record(state, at, blocks, count);
      state >>>= Integer.SIZE;
    }
    return count;
  }

  private int scanEveryFourth(byte[] text, int start, int stop, long[] blocks) {
    int count = 0;
    long state = 0;
    for (int at = start; at < stop; at += BLOCK) {
      state |= row(text, at, 0) | row(text, at, 4);
      count = record(state, at, blocks, count);
      state >>>= Integer.SIZE;
    }
    return count;
  }

  /** Returns the row of the gram at {@code block + offset}, shifted to its place in the block. */
  private long row(byte[] text, int block, int offset) {
    return (long) table[index(TextWords.at(text, block + offset))] << (LANE_BITS * offset);
  }

  private static int record(long state, int at, long[] blocks, int count) {
    if ((int) state == -1) {
      return count;
    }
    blocks[count] = (state << Integer.SIZE) | at;
    return count + 1;
  }
}
