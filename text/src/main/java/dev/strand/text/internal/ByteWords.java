package dev.strand.text.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads, writes and tests eight bytes of text at a time. */
public final class ByteWords {
  /** The lowest bit of each byte of a word. */
  public static final long ONES = 0x0101010101010101L;

  /** The highest bit of each byte of a word. */
  public static final long HIGHS = ONES << 7;

  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private ByteWords() {}

  public static long word(byte[] text, int at) {
    return (long) WORD.get(text, at);
  }

  public static void putWord(byte[] text, int at, long word) {
    WORD.set(text, at, word);
  }

  /** Returns {@code to}, or the start of the UTF-8 sequence that {@code to} would cut. */
  public static int boundary(byte[] text, int from, int to) {
    for (int at = to - 1; at >= from && at > to - 4 && text[at] < 0; at--) {
      int length = Integer.numberOfLeadingZeros(~text[at]) - 24;
      if (length > 1) {
        return at + length > to ? at : to;
      }
    }
    return to;
  }

  /** Sets the high bit of exactly the bytes that equal {@code value}. */
  public static long equal(long word, char value) {
    long differences = word ^ (ONES * value);
    return ~(((differences & ~HIGHS) + ~HIGHS) | differences) & HIGHS;
  }
}
