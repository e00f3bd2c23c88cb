package dev.strand.shell.corpus;

import dev.strand.api.Finder;
import dev.strand.api.Utf8;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * A text under Unicode's simple case folding, with the way back to the original's positions. A few
 * letters change their length: the Kelvin sign has three bytes and folds to k.
 */
public final class Folded {
  /** A letter has at most so many times the bytes of what it folds to. */
  public static final int SHRINKAGE = 3;

  private static final int DOTTED_CAPITAL_I = 0x130;
  private static final int DOTLESS_I = 0x131;

  /** The folding of each code point that has one or two bytes. */
  private static final char[] SHORT = new char[0x800];

  static {
    for (int codePoint = 0; codePoint < SHORT.length; codePoint++) {
      SHORT[codePoint] = (char) derive(codePoint);
    }
  }

  private byte[] bytes = {};
  private int length;
  private int origin;

  /** From {@code bytes[marks[i]]} on, the original is {@code shifts[i]} bytes further along. */
  private int[] marks = new int[16];

  private int[] shifts = new int[16];
  private int changes;

  private Folded() {}

  /** Returns a folded copy. */
  public static byte[] of(byte[] text) {
    Folded folded = new Folded();
    folded.fill(text, 0, text.length);
    return Arrays.copyOf(folded.bytes, folded.length);
  }

  /** Makes a finder of folded patterns search any text. Each thread folds into its own buffer. */
  public static Finder around(Finder finder) {
    Queue<Folded> spare = new ConcurrentLinkedQueue<>();
    return (text, from, to, sink) -> {
      Folded folded = Objects.requireNonNullElseGet(spare.poll(), Folded::new);
      folded.fill(text, from, to);
      finder.find(
          folded.bytes,
          0,
          folded.length,
          (start, end, pattern) ->
              sink.accept(folded.original(start), folded.original(end), pattern));
      spare.add(folded);
    };
  }

  private void fill(byte[] text, int from, int to) {
    // At worst, two bytes fold to three.
    int room = to - from + (to - from) / 2 + Long.BYTES;
    bytes = bytes.length < room ? new byte[room] : bytes;
    origin = from;
    changes = 0;
    int out = 0;
    for (int at = from; at < to; ) {
      long word = at <= to - Long.BYTES ? Bytes.word(text, at) : Bytes.HIGHS;
      if ((word & Bytes.HIGHS) == 0) {
        long capitals = (word + (0x80 - 'A') * Bytes.ONES) & ~(word + (0x7F - 'Z') * Bytes.ONES);
        Bytes.putWord(bytes, out, word | ((capitals & Bytes.HIGHS) >>> 2));
        at += Long.BYTES;
        out += Long.BYTES;
        continue;
      }
      int size = Utf8.sequenceLength(text, at, to);
      if (size == 0) {
        bytes[out++] = text[at++];
        continue;
      }
      int written = put(fold(Utf8.codePointAt(text, at, size)), out);
      at += size;
      out += written;
      if (written != size) {
        mark(out, at - from - out);
      }
    }
    length = out;
  }

  private int put(int codePoint, int at) {
    if (codePoint < 0x80) {
      bytes[at] = (byte) codePoint;
      return 1;
    }
    int size = codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    bytes[at] = (byte) ((0xFF00 >> size) | (codePoint >> (6 * (size - 1))));
    for (int i = 1; i < size; i++) {
      bytes[at + i] = (byte) (0x80 | ((codePoint >> (6 * (size - 1 - i))) & 0x3F));
    }
    return size;
  }

  private void mark(int at, int shift) {
    if (changes == marks.length) {
      marks = Arrays.copyOf(marks, 2 * changes);
      shifts = Arrays.copyOf(shifts, 2 * changes);
    }
    marks[changes] = at;
    shifts[changes++] = shift;
  }

  private int original(int index) {
    int found = Arrays.binarySearch(marks, 0, changes, index);
    int last = found >= 0 ? found : -found - 2;
    return origin + index + (last < 0 ? 0 : shifts[last]);
  }

  private static int fold(int codePoint) {
    if (codePoint < SHORT.length) {
      return SHORT[codePoint];
    }
    boolean eastAsian = codePoint >= 0x2E00 && codePoint < 0xA640;
    return eastAsian ? codePoint : derive(codePoint);
  }

  /** The two Turkish letters map to i and I, but fold only under Turkish rules. */
  private static int derive(int codePoint) {
    return codePoint == DOTTED_CAPITAL_I || codePoint == DOTLESS_I
        ? codePoint
        : Character.toLowerCase(Character.toUpperCase(codePoint));
  }
}
