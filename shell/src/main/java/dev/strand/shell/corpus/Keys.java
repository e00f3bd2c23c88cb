package dev.strand.shell.corpus;

import dev.strand.api.Utf8;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import java.util.Arrays;
import java.util.function.BiConsumer;

/** Splits a corpus into lines or words. It counts them first, to refuse what will not fit. */
final class Keys {
  /** An array's header, the average padding, and the reference to it. */
  private static final int OVERHEAD = 16 + 4 + 4;

  private Keys() {}

  /** Takes the bounds of one key. */
  @FunctionalInterface
  interface Sink {
    void accept(int start, int end);
  }

  static byte[][] split(Corpus corpus, String noun, BiConsumer<byte[], Sink> splitter) {
    byte[] text = corpus.bytes();
    int[] count = {0};
    splitter.accept(text, (start, end) -> count[0]++);
    Memory.requireObjects(
        "the " + Units.count(count[0], noun) + " of '" + corpus.name() + "'",
        text.length + (long) OVERHEAD * count[0],
        "take its start with --limit SIZE");
    Failure.throwIfCancelled();
    byte[][] keys = new byte[count[0]][];
    count[0] = 0;
    splitter.accept(text, (start, end) -> keys[count[0]++] = Arrays.copyOfRange(text, start, end));
    return keys;
  }

  static void lines(byte[] text, Sink sink) {
    for (int start = 0; start < text.length; ) {
      int end = Bytes.indexOf(text, start, text.length, '\n');
      sink.accept(start, end);
      start = end + 1;
    }
  }

  /** A word is a run of letters and digits of any script, with the marks that combine with them. */
  static void words(byte[] text, Sink sink) {
    int start = -1;
    for (int at = 0; at < text.length; ) {
      int length = Utf8.sequenceLength(text, at, text.length);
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
      sink.accept(start, text.length);
    }
  }

  private static boolean mark(int codePoint) {
    int type = Character.getType(codePoint);
    return type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK;
  }
}
