package dev.strand.scan;

import dev.strand.api.Table;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * Tests the probes at eight positions at once, in the bytes of a {@code long}.
 *
 * @param spread each probe's byte, eight times over
 */
record WordFilter(Probes probes, long[] spread) implements Filter {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long SIGNS = 0x8080808080808080L;

  /** Four probes are cheaper than two that raise a false alarm once in this many bytes. */
  private static final int ALARM_CHARGE = 256;

  static WordFilter of(byte[] pattern) {
    Probes probes = Probes.of(pattern);
    long[] spread = new long[Probes.COUNT];
    for (int k = 0; k < spread.length; k++) {
      spread[k] = (probes.symbols()[k] & 0xFF) * ONES;
    }
    return new WordFilter(probes, spread);
  }

  /** Returns the eight bytes at {@code at}, the first in the lowest bits. */
  static long word(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }

  /** Packs the sign bits of a word's bytes into one byte; the product has no carries. */
  static long signs(long word) {
    return ((word & SIGNS) * 0x0002040810204081L) >>> 56;
  }

  @Override
  public int collect(byte[] text, int from, int limit, Batch batch) {
    // The position by which the false alarms so far will have been paid for.
    long paidAt = from;
    for (int at = from; ; ) {
      at = batch.isWary() ? skipByFour(text, at, limit) : skipByTwo(text, at, limit);
      if (limit - at < Long.BYTES) {
        batch.add(at, agreeing(text, at, limit));
        return limit;
      }
      long bits = agreeing(text, at);
      if (batch.add(at, bits)) {
        return at + Long.BYTES;
      }
      if (bits == 0 && !batch.isWary()) {
        paidAt += ALARM_CHARGE;
        if (paidAt - at > 16 * ALARM_CHARGE) {
          batch.beWary();
        }
      }
      at += Long.BYTES;
    }
  }

  private long agreeing(byte[] text, int from, int to) {
    long bits = 0;
    for (int at = from; at < to; at++) {
      bits |= probes.agree(text, at) ? 1L << (at - from) : 0;
    }
    return bits;
  }

  private long agreeing(byte[] text, int at) {
    long differences = differences(text, at, 0) | differences(text, at, 2);
    if (probes.distinct() > 4) {
      differences |= differences(text, at, 4) | differences(text, at, 6);
    }
    // The sum carries into a byte's sign unless its low seven bits are zero.
    return signs(~(((differences & ~SIGNS) + ~SIGNS) | differences));
  }

  /** Tests probe k and the next. */
  private long differences(byte[] text, int at, int k) {
    int[] offsets = probes.offsets();
    return (word(text, at + offsets[k]) ^ spread[k])
        | (word(text, at + offsets[k + 1]) ^ spread[k + 1]);
  }

  /** Returns the start of the first word with a candidate, or of the part that fills no word. */
  private int skipByTwo(byte[] text, int from, int limit) {
    int o0 = probes.offsets()[0];
    int o1 = probes.offsets()[1];
    long w0 = spread[0];
    long w1 = spread[1];
    int at = from;
    while (at < limit - 7 && !hasZero((word(text, at + o0) ^ w0) | (word(text, at + o1) ^ w1))) {
      at += Long.BYTES;
    }
    return at;
  }

  private int skipByFour(byte[] text, int from, int limit) {
    int[] offsets = probes.offsets();
    int o0 = offsets[0];
    int o1 = offsets[1];
    int o2 = offsets[2];
    int o3 = offsets[3];
    long w0 = spread[0];
    long w1 = spread[1];
    long w2 = spread[2];
    long w3 = spread[3];
    int at = from;
    for (; at < limit - 7; at += Long.BYTES) {
      long differences =
          (word(text, at + o0) ^ w0)
              | (word(text, at + o1) ^ w1)
              | (word(text, at + o2) ^ w2)
              | (word(text, at + o3) ^ w3);
      if (hasZero(differences)) {
        break;
      }
    }
    return at;
  }

  private static boolean hasZero(long word) {
    return ((word - ONES) & ~word & SIGNS) != 0;
  }

  @Override
  public Table explain() {
    return probes.explain("bytes tested at 8 positions a word");
  }
}
