package dev.strand.regex.dfa;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * The few bytes that take a DFA out of a state in which it loops, as LF does for {@code .*}. They
 * are looked for eight bytes at a time, with no DFA step. Every byte past ASCII counts as an exit.
 *
 * <p>A skip may stop early, in the last eight bytes of its range. The DFA reads those itself.
 */
final class LoopExits {
  static final int MOST = 3;

  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** A run this long is likely to go on, and is then read four words at a time. */
  private static final int LONG_RUN = 128;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  // Each has an exit in all of its bytes. Where there are fewer than three, one is repeated.
  private final long first;
  private final long second;
  private final long third;

  /** Takes the first {@code count} of the ASCII bytes, at most {@link #MOST}. */
  LoopExits(int[] exits, int count) {
    first = ONES * (count > 0 ? exits[0] : 0x7F);
    second = count > 1 ? ONES * exits[1] : first;
    third = count > 2 ? ONES * exits[2] : first;
  }

  /** Returns a position such that no exit lies from {@code from} up to it. */
  int skipForward(byte[] text, int from, int to) {
    int at = from;
    while (at <= to - Long.BYTES) {
      long exits = exitsIn(word(text, at));
      if (exits != 0) {
        return at + Long.numberOfTrailingZeros(exits) / Byte.SIZE;
      }
      at += Long.BYTES;
      if (at - from == LONG_RUN) {
        at = skipBlocksForward(text, at, to);
      }
    }
    return at;
  }

  /** Returns a position such that no exit lies from it up to {@code to}. */
  int skipBackward(byte[] text, int from, int to) {
    int at = to;
    while (at - Long.BYTES >= from) {
      long exits = exitsIn(Long.reverseBytes(word(text, at - Long.BYTES)));
      if (exits != 0) {
        return at - Long.numberOfTrailingZeros(exits) / Byte.SIZE;
      }
      at -= Long.BYTES;
      if (to - at == LONG_RUN) {
        at = skipBlocksBackward(text, from, at);
      }
    }
    return at;
  }

  private int skipBlocksForward(byte[] text, int from, int to) {
    int at = from;
    while (at < to - 4 * Long.BYTES && isClear(text, at)) {
      at += 4 * Long.BYTES;
    }
    return at;
  }

  private int skipBlocksBackward(byte[] text, int from, int to) {
    int at = to - 4 * Long.BYTES;
    while (at > from && isClear(text, at)) {
      at -= 4 * Long.BYTES;
    }
    return at + 4 * Long.BYTES;
  }

  /** Tells whether four words have no exit. */
  private boolean isClear(byte[] text, int at) {
    long a = word(text, at);
    long b = word(text, at + Long.BYTES);
    long c = word(text, at + 2 * Long.BYTES);
    long d = word(text, at + 3 * Long.BYTES);
    long marks = a | b | c | d | marks(a, b, c, d, first);
    if (second != first) {
      marks |= marks(a, b, c, d, second) | marks(a, b, c, d, third);
    }
    return (marks & HIGH_BITS) == 0;
  }

  /** Sets the high bit of the lowest byte that is an exit, and of none below it. */
  private long exitsIn(long word) {
    return (word | marks(word, first) | marks(word, second) | marks(word, third)) & HIGH_BITS;
  }

  private static long marks(long a, long b, long c, long d, long exit) {
    return marks(a, exit) | marks(b, exit) | marks(c, exit) | marks(d, exit);
  }

  /** Among ASCII bytes, only one equal to the exit borrows, which sets its high bit. */
  private static long marks(long word, long exit) {
    return (word ^ exit) - ONES;
  }

  private static long word(byte[] text, int at) {
    return (long) WORDS.get(text, at);
  }
}
