package dev.strand.shell.families.sort;

import dev.strand.shell.corpus.KeySplitter;
import java.util.Arrays;

/** Groups the keys of one block of text after another by their range. It is for one thread. */
final class KeyDistributor implements KeySplitter.Sink {
  /** What {@link #found} holds for each key: its start, its end and its range. */
  private static final int FIELDS = 3;

  /**
   * Range r is {@code array[bounds[r], bounds[r + 1])}: {@code counts[r]} keys, each with an LF.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
  record Block(byte[] array, int[] bounds, int[] counts) {}

  private final byte[] text;
  private final KeySplitter.Kind kind;
  private final Splitters splitters;
  private int[] found = new int[FIELDS << 10];
  private int used;
  private byte[] buffer = {};

  KeyDistributor(byte[] text, KeySplitter.Kind kind, Splitters splitters) {
    this.text = text;
    this.kind = kind;
    this.splitters = splitters;
  }

  /** Groups the keys of {@code text[from, to)}, and may write them over it if {@code inPlace}. */
  Block distribute(int from, int to, boolean inPlace) {
    used = 0;
    kind.split(text, from, to, this);
    int ranges = splitters.ranges();
    int[] bounds = new int[ranges + 1];
    int[] counts = new int[ranges];
    measure(bounds, counts);
    for (int range = 0; range < ranges; range++) {
      bounds[range + 1] += bounds[range];
    }
    // The text's last key may gain an LF, for which the text has no room.
    int length = bounds[ranges];
    if (!inPlace || length > to - from) {
      return new Block(scatter(bounds.clone(), new byte[length]), bounds, counts);
    }
    buffer = buffer.length < length ? new byte[length + length / 8] : buffer;
    System.arraycopy(scatter(bounds.clone(), buffer), 0, text, from, length);
    for (int range = 0; range <= ranges; range++) {
      bounds[range] += from;
    }
    return new Block(text, bounds, counts);
  }

  @Override
  public void accept(int start, int end) {
    if (used == found.length) {
      found = Arrays.copyOf(found, 2 * used);
    }
    found[used] = start;
    found[used + 1] = end;
    found[used + 2] = splitters.rangeOf(text, start, end);
    used += FIELDS;
  }

  private void measure(int[] lengths, int[] counts) {
    for (int i = 0; i < used; i += FIELDS) {
      lengths[found[i + 2] + 1] += found[i + 1] - found[i] + 1;
      counts[found[i + 2]]++;
    }
  }

  private byte[] scatter(int[] next, byte[] target) {
    for (int i = 0; i < used; i += FIELDS) {
      int length = found[i + 1] - found[i];
      int at = next[found[i + 2]];
      System.arraycopy(text, found[i], target, at, length);
      target[at + length] = '\n';
      next[found[i + 2]] = at + length + 1;
    }
    return target;
  }
}
