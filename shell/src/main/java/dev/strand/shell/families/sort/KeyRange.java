package dev.strand.shell.families.sort;

import dev.strand.shell.bytes.Bytes;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Some keys, each with an LF after it: one text that lies in many slices of other arrays. A key may
 * run on from one slice into the next.
 */
final class KeyRange {
  private record Slice(byte[] array, int start, int length) {}

  private List<Slice> slices = new ArrayList<>();
  private int length;
  private int count;

  /** Takes over {@code array[start, end)}, which holds so many {@code keys}. */
  void add(byte[] array, int start, int end, int keys) {
    if (start < end) {
      slices.add(new Slice(array, start, end - start));
      length += end - start;
      count += keys;
    }
  }

  int length() {
    return length;
  }

  int count() {
    return count;
  }

  /** Returns a copy of each key, by way of a {@code buffer} of at least {@link #length} bytes. */
  byte[][] keys(byte[] buffer) {
    int at = 0;
    for (Slice slice : slices) {
      System.arraycopy(slice.array, slice.start, buffer, at, slice.length);
      at += slice.length;
    }
    return split(buffer);
  }

  private byte[][] split(byte[] text) {
    byte[][] keys = new byte[count][];
    for (int i = 0, start = 0; i < keys.length; i++) {
      int end = Bytes.indexOf(text, start, length, '\n');
      keys[i] = Arrays.copyOfRange(text, start, end);
      start = end + 1;
    }
    return keys;
  }

  /** Replaces the keys with {@code keys[0, newCount)}, and writes these over the old ones. */
  void replace(byte[][] keys, int newCount, byte[] buffer) {
    count = newCount;
    length = joinedLength(keys);
    // Only a faulty algorithm returns more bytes than it was given.
    byte[] text = join(keys, length <= buffer.length ? buffer : new byte[length]);
    List<Slice> filled = new ArrayList<>(slices.size());
    int at = 0;
    for (Slice slice : slices) {
      int taken = Math.min(slice.length, length - at);
      System.arraycopy(text, at, slice.array, slice.start, taken);
      filled.add(taken == slice.length ? slice : new Slice(slice.array, slice.start, taken));
      at += taken;
    }
    filled.add(new Slice(Arrays.copyOfRange(text, at, length), 0, length - at));
    slices = filled;
  }

  private int joinedLength(byte[][] keys) {
    int sum = count;
    for (int i = 0; i < count; i++) {
      sum += keys[i].length;
    }
    return sum;
  }

  private byte[] join(byte[][] keys, byte[] text) {
    for (int i = 0, at = 0; i < count; i++) {
      System.arraycopy(keys[i], 0, text, at, keys[i].length);
      at += keys[i].length;
      text[at++] = '\n';
    }
    return text;
  }

  void writeTo(OutputStream out) throws IOException {
    for (Slice slice : slices) {
      out.write(slice.array, slice.start, slice.length);
    }
  }
}
