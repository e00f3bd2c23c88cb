package dev.strand.scan;

import dev.strand.api.Table;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Tests the probes at eight positions at once, in the bytes of a {@code long}. */
record WordFilter(Probes probes) implements Filter {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long SIGNS = 0x8080808080808080L;

  /** Four probes are cheaper than two that raise a false alarm once in this many bytes. */
  private static final int ALARM_CHARGE = 256;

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
      int end = at + Math.min(Long.BYTES, limit - at);
      long bits = end - at == Long.BYTES ? agreeing(text, at) : agreeing(text, at, end);
      if ((bits != 0 && batch.add(at, bits)) || end == limit) {
        return end;
      }
      if (bits == 0 && !batch.isWary()) {
        paidAt += ALARM_CHARGE;
        if (paidAt - at > 16 * ALARM_CHARGE) {
          batch.beWary();
        }
      }
      at = end;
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
    long differences = 0;
    for (int k = 0; k < Probes.COUNT; k++) {
      differences |= word(text, at + probes.offsets()[k]) ^ spread(k);
    }
    // The sum carries into a byte's sign unless its low seven bits are zero.
    return signs(~(((differences & ~SIGNS) + ~SIGNS) | differences));
  }

  /** Returns the start of the first word with a candidate, or of the part that fills no word. */
  private int skipByTwo(byte[] text, int from, int limit) {
    int o0 = probes.offsets()[0];
    int o1 = probes.offsets()[1];
    long w0 = spread(0);
    long w1 = spread(1);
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
    long w0 = spread(0);
    long w1 = spread(1);
    long w2 = spread(2);
    long w3 = spread(3);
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

  private long spread(int k) {
    return (probes.symbols()[k] & 0xFF) * ONES;
  }

  private static boolean hasZero(long word) {
    return ((word - ONES) & ~word & SIGNS) != 0;
  }

  @Override
  public Table explain() {
    return probes.explain("bytes tested at 8 positions a word");
  }
}
