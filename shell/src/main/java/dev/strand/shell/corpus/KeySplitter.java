package dev.strand.shell.corpus;

import dev.strand.api.Utf8;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.Bytes;
import dev.strand.shell.bytes.HeapCheck;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Splits a corpus into lines or words. It counts them first, to refuse what will not fit. */
public final class KeySplitter {
  /** An array's header, the average padding, and the reference to it. */
  private static final int OVERHEAD = 16 + 4 + 4;

  private KeySplitter() {}

  /** Takes the bounds of one key. */
  @FunctionalInterface
  public interface Sink {
    void accept(int start, int end);
  }

  /** What a key is, for work on a part {@code [from, to)} of a text. */
  public enum Kind {
    LINE,
    WORD;

    public void split(byte[] text, int from, int to, Sink sink) {
      if (this == LINE) {
        lines(text, from, to, sink);
      } else {
        words(text, from, to, sink);
      }
    }

    /** Returns the next index after {@code from} where a cut divides no key, or {@code to}. */
    public int nextCut(byte[] text, int from, int to) {
      int at = this == LINE ? Bytes.indexOf(text, from, to, '\n') : from;
      while (at < to && (text[at] < 0 || Character.isLetterOrDigit(text[at]))) {
        at++;
      }
      return Math.min(at + 1, to);
    }
  }

  static byte[][] split(Corpus corpus, String noun, BiConsumer<byte[], Sink> splitter) {
    byte[] text = corpus.bytes();
    int[] count = {0};
    splitter.accept(text, (start, end) -> count[0]++);
    requireRoom(corpus, Units.count(count[0], noun), text.length, count[0]);
    Failure.throwIfCancelled();
    byte[][] keys = new byte[count[0]][];
    count[0] = 0;
    splitter.accept(text, (start, end) -> keys[count[0]++] = Arrays.copyOfRange(text, start, end));
    return keys;
  }

  /**
   * Refuses a corpus unless there is room for so many bytes in so many arrays.
   *
   * @param keys what the corpus holds, such as "3 lines"
   */
  public static void requireRoom(Corpus corpus, String keys, long bytes, int arrays) {
    HeapCheck.requireObjects(
        "the " + keys + " of '" + corpus.name() + "'",
        bytes + (long) OVERHEAD * arrays,
        "take its start with --limit SIZE");
  }

  static void lines(byte[] text, Sink sink) {
    lines(text, 0, text.length, sink);
  }

  private static void lines(byte[] text, int from, int to, Sink sink) {
    for (int start = from; start < to; ) {
      int end = Bytes.indexOf(text, start, to, '\n');
      sink.accept(start, end);
      start = end + 1;
    }
  }

  /** A word is a run of letters and digits of any script, with the marks that combine with them. */
  static void words(byte[] text, Sink sink) {
    words(text, 0, text.length, sink);
  }

  private static void words(byte[] text, int from, int to, Sink sink) {
    int start = -1;
    for (int at = from; at < to; ) {
      int length = Utf8.sequenceLength(text, at, to);
      int codePoint = length == 0 ? ' ' : Utf8.codePointAt(text, at, length);
      if (Character.isLetterOrDigit(codePoint)) {
        start = start < 0 ? at : start;
      } else if (start >= 0 && !mark(codePoint)) {
        sink.accept(start, at);
        start = -1;
      }
      at += Math.max(1, length);
    }
    if (start >= 0) {
      sink.accept(start, to);
    }
  }

  private static boolean mark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }
}
