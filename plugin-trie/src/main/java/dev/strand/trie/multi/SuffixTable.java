package dev.strand.trie.multi;

import dev.strand.api.MatchSink;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of patterns in a hash table, by as many of their last bytes as their bucket is wide.
 *
 * <p>Each bucket has a range of slots to itself. A hash is a slot's number followed by a tag of
 * four bits. A slot is one long: 16 bits for the tags of its patterns, 16 for the cost of comparing
 * them all, and 32 for where their entries begin. The next slot says where they end.
 */
public final class SuffixTable {
  /** Keeps every hash within an int. */
  public static final int MAX_PATTERNS = 1 << 24;

  /** Stands for this cost and for any higher one. */
  public static final int MAX_COST = 0xFFFF;

  /** An entry is a pattern's last word, the word before that, and its index and length. */
  private static final int ENTRY = 3;

  /** The bytes of a pattern that its entry holds. */
  private static final int TAIL = LengthBuckets.MAX_WIDTH;

  private static final int TAG_BITS = 4;
  private static final int TAG_MASK = (1 << TAG_BITS) - 1;
  private static final int COST_SHIFT = 32;
  private static final int TAGS_SHIFT = 48;
  private static final byte[] NO_HEAD = {};

  /** For a tail of n bytes, n + 8 masks its last word and n the one before. */
  private static final long[] MASKS =
      IntStream.rangeClosed(-Long.BYTES, TAIL).mapToLong(TextWords::lastBytes).toArray();

  /** A bucket's hash is {@code firstHash} plus the top bits of its masked words' product. */
  private record Range(long lastMask, long previousMask, int shift, int firstHash) {}

  private final Range[] ranges = new Range[LengthBuckets.COUNT];
  private final long[] slots;
  private final long[] entries;

  /** What each pattern has before its tail. */
  private final byte[][] heads;

  public SuffixTable(List<byte[]> patterns, LengthBuckets buckets) {
    int size = 0;
    for (int bucket = 0; bucket < ranges.length; bucket++) {
      int bits = Integer.SIZE - Integer.numberOfLeadingZeros(2 * buckets.size(bucket));
      int width = buckets.width(bucket);
      ranges[bucket] =
          new Range(
              MASKS[width + Long.BYTES],
              MASKS[width],
              Long.SIZE - bits - TAG_BITS,
              size << TAG_BITS);
      size += 1 << bits;
    }
    slots = new long[size + 1];
    entries = new long[ENTRY * patterns.size()];
    heads = new byte[patterns.size()][];

    // A counting sort by slot: count, sum, and fill each slot from its end.
    int[] homes = new int[heads.length];
    int index = 0;
    for (byte[] pattern : patterns) {
      int hash = hash(pattern, 0, pattern.length, buckets.of(pattern.length));
      int home = hash >>> TAG_BITS;
      long cost = Math.min(MAX_COST - cost(hash), 1 + (pattern.length - 1) / TAIL);
      slots[home] |= 1L << (TAGS_SHIFT + (hash & TAG_MASK));
      slots[home] += (cost << COST_SHIFT) + ENTRY;
      homes[index++] = home;
    }
    for (int slot = 1; slot < slots.length; slot++) {
      slots[slot] += (int) slots[slot - 1];
    }
    index = 0;
    for (byte[] pattern : patterns) {
      slots[homes[index]] -= ENTRY;
      int entry = (int) slots[homes[index]];
      entries[entry] = TextWords.before(pattern, 0, pattern.length);
      entries[entry + 1] = TextWords.before(pattern, 0, pattern.length - Long.BYTES);
      entries[entry + 2] = ((long) index << Integer.SIZE) | pattern.length;
      heads[index++] =
          pattern.length > TAIL ? Arrays.copyOf(pattern, pattern.length - TAIL) : NO_HEAD;
    }
  }

  /** Returns the hash that a pattern of {@code bucket} has if it ends at {@code end}. */
  public int hash(byte[] text, int from, int end, int bucket) {
    Range range = ranges[bucket];
    long last = TextWords.before(text, from, end) & range.lastMask;
    long previous = TextWords.before(text, from, end - Long.BYTES) & range.previousMask;
    // The bytes lie high in their words, where they would reach few bits of a product.
    long key = Long.reverseBytes(last) + Long.reverseBytes(previous) * TextWords.MULTIPLIER;
    return range.firstHash + (int) ((key * TextWords.MULTIPLIER) >>> range.shift);
  }

  /** Returns 1 if a pattern has this hash, else 0: a number, so that the caller needs no branch. */
  public int holds(int hash) {
    return (int) (slots[hash >>> TAG_BITS] >>> (TAGS_SHIFT + (hash & TAG_MASK))) & 1;
  }

  /** Returns how many comparisons of 16 bytes {@link #report} may make for this hash. */
  public int cost(int hash) {
    return (int) (slots[hash >>> TAG_BITS] >>> COST_SHIFT) & MAX_COST;
  }

  /** Reports the patterns with this hash that end at {@code end}; false if the sink stops. */
  public boolean report(byte[] text, int from, int end, int hash, MatchSink sink) {
    long last = TextWords.before(text, from, end);
    long previous = TextWords.before(text, from, end - Long.BYTES);
    int entry = (int) slots[hash >>> TAG_BITS];
    int stop = (int) slots[(hash >>> TAG_BITS) + 1];
    // Not a counted loop, which the JIT would unroll though most slots have one entry.
    for (; entry != stop; entry += ENTRY) {
      int length = (int) entries[entry + 2];
      int tail = Math.min(length, TAIL);
      long difference =
          ((last ^ entries[entry]) & MASKS[tail + Long.BYTES])
              | ((previous ^ entries[entry + 1]) & MASKS[tail]);
      if (difference == 0 && length <= end - from) {
        int index = (int) (entries[entry + 2] >>> Integer.SIZE);
        int start = end - length;
        if ((length == tail
                || Arrays.equals(text, start, end - TAIL, heads[index], 0, length - TAIL))
            && !sink.accept(start, end, index)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns copies of the patterns, in the order in which they were given. */
  public List<byte[]> patterns() {
    byte[][] patterns = new byte[heads.length][];
    ByteBuffer words = ByteBuffer.allocate(TAIL).order(ByteOrder.LITTLE_ENDIAN);
    for (int entry = 0; entry < entries.length; entry += ENTRY) {
      int length = (int) entries[entry + 2];
      int index = (int) (entries[entry + 2] >>> Integer.SIZE);
      int tail = Math.min(length, TAIL);
      patterns[index] = Arrays.copyOf(heads[index], length);
      words.putLong(0, entries[entry + 1]).putLong(Long.BYTES, entries[entry]);
      words.get(TAIL - tail, patterns[index], length - tail, tail);
    }
    return Arrays.asList(patterns);
  }
}
