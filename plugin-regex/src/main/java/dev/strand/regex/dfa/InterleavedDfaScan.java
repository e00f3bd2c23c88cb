package dev.strand.regex.dfa;

import dev.strand.api.MatchSink;
import dev.strand.regex.nfa.CostModel;
import dev.strand.regex.syntax.UnicodeWord;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Runs a DFA over a block of text with no branch that depends on the text, which pays where matches
 * or attempts are dense. It leaves a mark at each byte, and then reads the matches off the marks.
 *
 * <p>A DFA step must wait for the one before it. So the block is cut into four lanes that run side
 * by side, each on the guess that no attempt is under way at its start. A wrong guess does no harm:
 * marks are believed only from a {@link #BEGIN} at which the search really is idle, and only up to
 * the next {@link #HALT}. What lies between is left to {@link Dfa#search}.
 */
public final class InterleavedDfaScan {
  /** An attempt begins at the byte. */
  static final int BEGIN = 1;

  /** The transition is not built yet or needs more care, or a new lane begins. */
  static final int HALT = 2;

  /** The attempt under way has its best match just before the byte, and the next one begins. */
  static final int EMIT = 3;

  static final int MARK_BITS = 2;

  /** What {@link #run} returns if the sink wants no more. */
  public static final int STOPPED = -1;

  /** Long enough for most lines, and no power of two, so lanes do not evict one another. */
  private static final int LANE = 31 * Long.SIZE;

  public static final int BLOCK = 4 * LANE;

  private static final long HIGH_BITS = 0x8080808080808080L;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final DfaTable table;
  private final byte[] marks = new byte[BLOCK + Long.SIZE];

  /** For each byte of the block, what to add to its class: see {@link ByteClasses#twinOffset}. */
  private final byte[] offsets;

  // The two bits of the marks, 64 positions to a word.
  private final long[] low = new long[marks.length / Long.SIZE];
  private final long[] high = new long[low.length];

  // The bounds of the block that is marked.
  private int base;
  private int limit;

  /** After a run, every match that starts before this has been reported. */
  public int resume;

  /** The end of the last match that a run reported, or -1. */
  public int lastEnd;

  /** The cost of the last run, in the nanoseconds of {@link CostModel}. */
  public double work;

  InterleavedDfaScan(DfaTable table) {
    this.table = table;
    offsets = new byte[table.byteClasses.twinOffset == 0 ? 0 : BLOCK];
  }

  /** Forgets the last text. */
  void reset() {
    limit = 0;
  }

  /**
   * Reports matches from {@code at}, where no attempt is under way, as far as the marks tell them.
   *
   * @return the position beyond which the search must be idle before the next run, or {@link
   *     #STOPPED}
   */
  public int run(byte[] text, int from, int to, int at, MatchSink sink) {
    work = CostModel.ATTEMPT;
    resume = at;
    lastEnd = -1;
    if (at >= limit) {
      mark(text, from, to, at, Math.min(BLOCK, to - at));
    }
    int halt = (marks[at - base] & BEGIN) != 0 ? report(at - base, sink) : at - base;
    if (halt == STOPPED) {
      return STOPPED;
    }
    int word = halt / Long.SIZE;
    long begins = low[word] & (-1L << halt);
    while (begins == 0) {
      begins = low[++word];
    }
    return base + (word * Long.SIZE + Long.numberOfTrailingZeros(begins) - 1);
  }

  private void mark(byte[] text, int from, int to, int at, int length) {
    base = at;
    limit = at + length;
    if (length < BLOCK) {
      markAlone(text, from, to, at, length);
    } else {
      if (offsets.length > 0 && findTwins(text, from, to, at)) {
        markLanesWithTwins(text, from, to, at);
      } else {
        markLanes(text, from, to, at);
      }
      for (int seam = LANE; seam < BLOCK; seam += LANE) {
        marks[seam] = HALT;
      }
    }
    work += length * (length == BLOCK ? CostModel.INTERLEAVED_BYTE : CostModel.DFA_BYTE);
    // These two end every walk over the marks.
    marks[length] = HALT;
    marks[length + 1] = BEGIN;
    for (int word = 0; word <= (length + 1) / Long.SIZE; word++) {
      long lows = 0;
      long highs = 0;
      for (int bit = 0; bit < Long.SIZE; bit += Long.BYTES) {
        long eight = (long) WORDS.get(marks, word * Long.SIZE + bit);
        lows |= lowestBits(eight) << bit;
        highs |= lowestBits(eight >>> 1) << bit;
      }
      low[word] = lows;
      high[word] = highs;
    }
  }

  /** Gathers the lowest bit of each of eight bytes into one byte. */
  private static long lowestBits(long bytes) {
    return ((bytes & 0x0101010101010101L) * 0x0102040810204080L) >>> 56;
  }

  private void markLanes(byte[] text, int from, int to, int at) {
    byte[] classOf = table.classes;
    int[] steps = table.steps;
    byte[] out = marks;
    int first = idle(text, from, to, at);
    int second = idle(text, from, to, at + LANE);
    int third = idle(text, from, to, at + 2 * LANE);
    int fourth = idle(text, from, to, at + 3 * LANE);
    // Each mark replaces a copy of its byte, which leaves registers enough for four lanes.
    System.arraycopy(text, at, out, 0, BLOCK);
    for (int i = 0; i < LANE; i++) {
      first = step(steps, classOf, first, out[i]);
      out[i] = (byte) first;
      second = step(steps, classOf, second, out[i + LANE]);
      out[i + LANE] = (byte) second;
      third = step(steps, classOf, third, out[i + 2 * LANE]);
      out[i + 2 * LANE] = (byte) third;
      fourth = step(steps, classOf, fourth, out[i + 3 * LANE]);
      out[i + 3 * LANE] = (byte) fourth;
    }
  }

  /** Fills in {@link #offsets}, and returns false if they are all 0. */
  private boolean findTwins(byte[] text, int from, int to, int at) {
    byte offset = (byte) table.byteClasses.twinOffset;
    Arrays.fill(offsets, (byte) 0);
    boolean found = false;
    int i = 0;
    // The block may begin inside a character.
    while ((text[at + i] & 0xC0) == 0x80 && UnicodeWord.covers(text, from, at + i, to)) {
      offsets[i++] = offset;
      found = true;
    }
    while (i < BLOCK) {
      if (text[at + i] >= 0) {
        boolean ascii =
            i <= BLOCK - Long.BYTES && ((long) WORDS.get(text, at + i) & HIGH_BITS) == 0;
        i += ascii ? Long.BYTES : 1;
      } else {
        int length = UnicodeWord.lengthAt(text, at + i, to);
        for (int inside = Math.min(i + length, BLOCK) - 1; inside >= i; inside--) {
          offsets[inside] = offset;
        }
        found |= length > 0;
        i += Math.max(1, length);
      }
    }
    return found;
  }

  /** Apart from {@link #markLanes}, which has no register to spare for the offsets. */
  private void markLanesWithTwins(byte[] text, int from, int to, int at) {
    int first = idle(text, from, to, at);
    int second = idle(text, from, to, at + LANE);
    int third = idle(text, from, to, at + 2 * LANE);
    int fourth = idle(text, from, to, at + 3 * LANE);
    System.arraycopy(text, at, marks, 0, BLOCK);
    for (int i = 0; i < LANE; i++) {
      first = markWithTwin(first, i);
      second = markWithTwin(second, i + LANE);
      third = markWithTwin(third, i + 2 * LANE);
      fourth = markWithTwin(fourth, i + 3 * LANE);
    }
  }

  private int markWithTwin(int last, int index) {
    int byteClass = (table.classes[marks[index] & 0xFF] & 0xFF) + (offsets[index] & 0xFF);
    int next = table.steps[(last >>> MARK_BITS) + byteClass];
    marks[index] = (byte) next;
    return next;
  }

  private void markAlone(byte[] text, int from, int to, int at, int length) {
    ByteClasses classes = table.byteClasses;
    int[] steps = table.steps;
    byte[] out = marks;
    int last = idle(text, from, to, at);
    for (int i = 0; i < length; i++) {
      last = steps[(last >>> MARK_BITS) + classes.classAt(text, from, at + i, to)];
      out[i] = (byte) last;
    }
  }

  private int idle(byte[] text, int from, int to, int at) {
    return table.start(text, from, at, to) << MARK_BITS;
  }

  private static int step(int[] steps, byte[] classOf, int last, byte value) {
    return steps[(last >>> MARK_BITS) + (classOf[value & 0xFF] & 0xFF)];
  }

  /**
   * Reports the matches from an offset in the block up to a halt, and returns the halt's offset.
   */
  private int report(int entry, MatchSink sink) {
    int begun = base + entry;
    int end = -1;
    int count = 0;
    long ahead = -2L << entry;
    for (int word = entry / Long.SIZE; ; word++) {
      int origin = base + word * Long.SIZE;
      long halts = high[word] & ~low[word] & ahead;
      long begins = low[word] & ahead & belowLowest(halts);
      long ends = begins & high[word];
      count += Long.bitCount(ends);
      for (; ends != 0; ends &= ends - 1) {
        end = origin + Long.numberOfTrailingZeros(ends);
        if (!sink.accept(latest(begins & belowLowest(ends), origin, begun), end, 0)) {
          return STOPPED;
        }
      }
      begun = latest(begins, origin, begun);
      if (halts != 0) {
        resume = begun;
        lastEnd = end;
        work += CostModel.INTERLEAVED_MATCH * count;
        return word * Long.SIZE + Long.numberOfTrailingZeros(halts);
      }
      ahead = -1;
    }
  }

  /** Returns the bits below the lowest that is set, which is all of them if none is. */
  private static long belowLowest(long bits) {
    return (bits - 1) & ~bits;
  }

  /** Returns the position of the highest bit, or the earlier position if no bit is set. */
  private static int latest(long bits, int origin, int earlier) {
    int zeros = Long.numberOfLeadingZeros(bits);
    int none = -(zeros >>> 6);
    return ((origin + Long.SIZE - 1 - zeros) & ~none) | (earlier & none);
  }
}
