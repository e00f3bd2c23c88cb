package dev.strand.shell.families.sort;

import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.corpus.KeySplitter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * The splitters of a sample sort: byte strings, in order, that cut a text's keys into ranges of
 * about equal size. A key's range is the number of splitters below it, so equal keys share one.
 *
 * <p>The search looks at one number for each splitter, its <em>head</em>: the first 63 bits after
 * the prefix that all splitters share. Whole strings are compared only where heads are equal.
 */
final class Splitters {
  /** More samples for each range would make the ranges more even, and the start slower. */
  private static final int OVERSAMPLING = 8;

  /** How far a sample may reach. A splitter need not be a whole key. */
  private static final int WINDOW = 4096;

  private final byte[][] splitters;
  private final int shared;

  /** Ends with a head that no key's is above, which makes its length a power of two. */
  private final long[] heads;

  /** For each splitter, the index of the next that has another head. */
  private final int[] nextHead;

  private Splitters(byte[][] splitters) {
    this.splitters = splitters;
    int count = splitters.length;
    int mismatch = count == 0 ? 0 : Arrays.mismatch(splitters[0], splitters[count - 1]);
    shared = mismatch < 0 ? splitters[0].length : mismatch;
    heads = new long[count + 1];
    heads[count] = Long.MAX_VALUE;
    nextHead = new int[count + 1];
    nextHead[count] = count;
    for (int i = count - 1; i >= 0; i--) {
      heads[i] = head(splitters[i], shared, splitters[i].length);
      nextHead[i] = heads[i] == heads[i + 1] ? nextHead[i + 1] : i + 1;
    }
  }

  /** Draws splitters for so many {@code ranges}, a power of two; or for one, if it meets no key. */
  static Splitters sample(byte[] text, KeySplitter.Kind kind, int ranges) {
    List<byte[]> sample = new ArrayList<>();
    Random random = new Random(1);
    for (int i = 0; i < OVERSAMPLING * (ranges - 1); i++) {
      int at = random.nextInt(text.length);
      int limit = at + Math.min(WINDOW, text.length - at);
      int from = kind.nextCut(text, at, limit);
      int to = kind.nextCut(text, from, limit);
      kind.split(text, from, to, (start, end) -> sample.add(Arrays.copyOfRange(text, start, end)));
    }
    sample.sort(Arrays::compareUnsigned);
    byte[][] splitters = new byte[sample.isEmpty() ? 0 : ranges - 1][];
    Arrays.setAll(splitters, i -> sample.get((int) ((i + 1L) * sample.size() / ranges)));
    return new Splitters(splitters);
  }

  int ranges() {
    return heads.length;
  }

  /** Returns the range of the key {@code text[start, end)}. */
  int rangeOf(byte[] text, int start, int end) {
    if (shared > 0) {
      int cut = start + Math.min(shared, end - start);
      int order = Arrays.compareUnsigned(text, start, cut, splitters[0], 0, shared);
      if (order != 0) {
        return order < 0 ? 0 : splitters.length;
      }
    }
    long head = head(text, start + shared, end);
    int low = 0;
    for (int step = heads.length / 2; step > 0; step /= 2) {
      // The sign of the difference stands in for a branch, which would be mispredicted.
      low += step & (int) ((heads[low + step - 1] - head) >> 63);
    }
    for (int high = heads[low] == head ? nextHead[low] : low; low < high; ) {
      int middle = (low + high) >>> 1;
      byte[] splitter = splitters[middle];
      if (Arrays.compareUnsigned(splitter, 0, splitter.length, text, start, end) < 0) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the first 63 bits of {@code text[from, to)}, padded with zeros. */
  private static long head(byte[] text, int from, int to) {
    long word =
        from <= text.length - Long.BYTES
            ? Bytes.word(text, from)
            : Bytes.word(Arrays.copyOfRange(text, from, from + Long.BYTES), 0);
    long beyond = Long.MAX_VALUE >>> Math.min(63, Byte.SIZE * Math.min(Long.BYTES, to - from));
    return (Long.reverseBytes(word) >>> 1) & ~beyond;
  }
}
