package dev.strand.sort;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One run of {@link CachedRadix}. It sorts entries, and moves each reference once, at the end.
 *
 * <p>From its high bits down, an entry holds: a zero sign bit; {@code width} bytes of a key, padded
 * with zeros; how many bytes the key has left, up to {@code width + 1}; and the key's index. So
 * entries compare as their keys do, as far as they see, and ties keep their order.
 */
final class PrefixSorter {
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private static final int LENGTH_BITS = 3;

  /** Keys that tie for this many rounds part too slowly; merging them also bounds the stack. */
  private static final int MAX_ROUNDS = 24;

  private static final int INSERTION_LIMIT = 40;

  private record Range(int from, int to, int depth) {}

  private final byte[][] keys;
  private final long[] entries;
  private final long[] spare;
  private final int[] counts = new int[1 << 11];
  private final int indexBits;
  private final int width;
  private final List<Range> toMerge = new ArrayList<>();

  private PrefixSorter(byte[][] keys) {
    this.keys = keys;
    entries = new long[keys.length];
    spare = new long[keys.length];
    indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(keys.length - 1);
    width = Math.min(6, (Long.SIZE - 1 - LENGTH_BITS - indexBits) / Byte.SIZE);
    Arrays.setAll(entries, i -> i);
  }

  static void sort(byte[][] keys) {
    PrefixSorter sorter = new PrefixSorter(keys.clone());
    sorter.sort(0, keys.length, 0, 0);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = sorter.key(i);
    }
    for (Range range : sorter.toMerge) {
      Mergesort.sort(keys, range.from(), range.to(), range.depth());
    }
  }

  private byte[] key(int at) {
    return keys[(int) (entries[at] & ((1L << indexBits) - 1))];
  }

  private void sort(int from, int to, int depth, int round) {
    if (round == MAX_ROUNDS) {
      toMerge.add(new Range(from, to, depth));
      return;
    }
    long varying = load(from, to, depth);
    if (to - from <= INSERTION_LIMIT) {
      insertionSort(from, to);
    } else {
      radixSort(from, to, varying);
    }
    for (int start = from, end; start < to; start = end) {
      long head = entries[start] >>> indexBits;
      end = start + 1;
      while (end < to && entries[end] >>> indexBits == head) {
        end++;
      }
      if (end - start > 1 && (head & ((1 << LENGTH_BITS) - 1)) > width) {
        int next = end - start == to - from ? sharedPrefix(from, to, depth) : depth + width;
        sort(start, end, next, round + 1);
      }
    }
  }

  private int sharedPrefix(int from, int to, int depth) {
    byte[] first = key(from);
    int end = first.length;
    for (int i = from + 1; i < to; i++) {
      end = Keys.agreeUntil(first, key(i), depth, end);
    }
    return end;
  }

  /** Fills the entries from the keys' bytes at {@code depth}, and returns the bits that vary. */
  private long load(int from, int to, int depth) {
    long any = 0;
    long all = -1;
    for (int i = from; i < to; i++) {
      byte[] key = key(i);
      long head = (word(key, depth) >>> (Long.SIZE - Byte.SIZE * width)) << LENGTH_BITS;
      head = (head | Math.min(key.length - depth, width + 1)) << indexBits;
      entries[i] = head | (entries[i] & ((1L << indexBits) - 1));
      any |= head;
      all &= head;
    }
    return any ^ all;
  }

  private static long word(byte[] key, int depth) {
    if (key.length - depth >= Long.BYTES) {
      return (long) LONG.get(key, depth);
    }
    long word = 0;
    for (int i = key.length - 1; i >= depth; i--) {
      word = (word >>> Byte.SIZE) | ((long) key[i] << (Long.SIZE - Byte.SIZE));
    }
    return word;
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long entry = entries[i];
      int at = i;
      for (; at > from && entries[at - 1] > entry; at--) {
        entries[at] = entries[at - 1];
      }
      entries[at] = entry;
    }
  }

  private void radixSort(int from, int to, long varying) {
    int bits = to - from > 2048 ? 11 : 8;
    int mask = (1 << bits) - 1;
    while (varying != 0) {
      int shift = Long.numberOfTrailingZeros(varying);
      varying &= ~((long) mask << shift);
      Arrays.fill(counts, 0, mask + 1, 0);
      for (int i = from; i < to; i++) {
        counts[(int) (entries[i] >>> shift) & mask]++;
      }
      int start = from;
      for (int digit = 0; digit <= mask; digit++) {
        int count = counts[digit];
        counts[digit] = start;
        start += count;
      }
      for (int i = from; i < to; i++) {
        spare[counts[(int) (entries[i] >>> shift) & mask]++] = entries[i];
      }
      System.arraycopy(spare, from, entries, from, to - from);
    }
  }
}
