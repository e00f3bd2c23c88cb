package dev.strand.sort;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Keeps the order that keys already have. Long runs that rise or fall are taken as they are, the
 * stretches between them go to {@link PrefixSorter}, and the pieces are merged. After a short run
 * it jumps ahead, so shuffled keys cost it only a few comparisons.
 */
final class RunMerger {
  /** Merging more runs than this costs more than sorting their keys afresh. */
  private static final int MAX_RUNS = 8;

  /** A shorter run is no sign of order. */
  private static final int MIN_RUN = 16;

  private final byte[][] keys;

  /** Piece i is the sorted range {@code [bounds[i], bounds[i + 1])}. */
  private final int[] bounds = new int[2 * MAX_RUNS + 2];

  private int pieces;

  private RunMerger(byte[][] keys) {
    this.keys = keys;
  }

  static void sort(byte[][] keys) {
    RunMerger runs = new RunMerger(keys);
    int least = Math.max(MIN_RUN, keys.length / MAX_RUNS + 1);
    for (int at = 0; keys.length - at >= least; ) {
      at = runs.takeRun(at, least);
    }
    runs.sortUpTo(keys.length);
    runs.mergePieces(0, runs.pieces);
  }

  /** Makes a piece of the run at {@code from} if it is long enough. Returns where to look next. */
  private int takeRun(int from, int least) {
    int end = from + 1;
    while (end < keys.length && Words.compare(keys[end - 1], keys[end], 0) <= 0) {
      end++;
    }
    if (end < keys.length && Words.compare(keys[from], keys[end - 1], 0) == 0) {
      end = turnFalling(from, end, least);
    }
    if (end - from < least) {
      return from + least;
    }
    sortUpTo(from);
    bounds[++pieces] = end;
    return end;
  }

  /**
   * Returns the end of a falling run whose first keys, {@code [from, fall)}, are equal, and
   * reverses it if it is long enough. Equal keys are reversed twice, which keeps the sort stable.
   */
  private int turnFalling(int from, int fall, int least) {
    BitSet repeats = new BitSet();
    repeats.set(1, fall - from);
    int end = fall + 1;
    for (; end < keys.length; end++) {
      int order = Words.compare(keys[end - 1], keys[end], 0);
      if (order < 0) {
        break;
      }
      if (order == 0) {
        repeats.set(end - from);
      }
    }
    if (end - from >= least) {
      for (int second = repeats.nextSetBit(0); second >= 0; ) {
        int past = repeats.nextClearBit(second);
        reverse(from + second - 1, from + past);
        second = repeats.nextSetBit(past);
      }
      reverse(from, end);
    }
    return end;
  }

  private void reverse(int from, int to) {
    for (int i = from, j = to - 1; i < j; i++, j--) {
      KeyOperations.swap(keys, i, j);
    }
  }

  /** Makes a piece of the keys between the last piece and {@code to}, if there are any. */
  private void sortUpTo(int to) {
    if (bounds[pieces] < to) {
      PrefixSorter.sort(keys, bounds[pieces], to);
      bounds[++pieces] = to;
    }
  }

  private void mergePieces(int first, int last) {
    if (last - first > 1) {
      int middle = (first + last) / 2;
      mergePieces(first, middle);
      mergePieces(middle, last);
      merge(bounds[first], bounds[middle], bounds[last]);
    }
  }

  /** Takes from each side in turn as many keys as come before the other side's next. */
  private void merge(int from, int middle, int to) {
    int at = gallop(keys, from, middle, keys[middle], true);
    byte[][] spare = Arrays.copyOfRange(keys, at, middle);
    for (int left = 0, right = middle; left < spare.length; ) {
      int end = gallop(keys, right + 1, to, spare[left], false);
      at = move(keys, right, end, at);
      right = end;
      end = right == to ? spare.length : gallop(spare, left + 1, spare.length, keys[right], true);
      at = move(spare, left, end, at);
      left = end;
    }
  }

  /** Copies {@code source[from, to)} to the keys from {@code at}, and returns where they end. */
  private int move(byte[][] source, int from, int to, int at) {
    if (to - from == 1) {
      keys[at] = source[from];
    } else {
      System.arraycopy(source, from, keys, at, to - from);
    }
    return at + to - from;
  }

  /** Returns where the keys below {@code limit} end, by steps that double and then halve. */
  private static int gallop(byte[][] sorted, int from, int to, byte[] limit, boolean orEqual) {
    int bound = orEqual ? 1 : 0;
    for (int reach = 0; from < to; reach = Math.min(2 * reach + 1, (to - from) / 2)) {
      if (Words.compare(sorted[from + reach], limit, 0) < bound) {
        from += reach + 1;
      } else {
        to = from + reach;
      }
    }
    return from;
  }
}
