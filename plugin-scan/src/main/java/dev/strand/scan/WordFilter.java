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
    int at = skip(text, from, limit);
    while (at < limit) {
      int end = at + Math.min(Long.BYTES, limit - at);
      long bits = end - at == Long.BYTES ? agreeing(text, at) : agreeing(text, at, end);
      if (bits != 0 && batch.add(at, bits)) {
        return end;
      }
      at = skip(text, end, limit);
    }
    return limit;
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
      differences |= word(text, at + probes.offsets()[k]) ^ ((probes.symbol(k) & 0xFF) * ONES);
    }
    // The sum carries into a byte's sign unless its low seven bits are zero.
    return signs(~(((differences & ~SIGNS) + ~SIGNS) | differences));
  }

  /** Returns the start of the first word with a candidate, or of the part that fills no word. */
  private int skip(byte[] text, int from, int limit) {
    int[] offsets = probes.offsets();
    int o0 = offsets[0];
    int o1 = offsets[1];
    int o2 = offsets[2];
    int o3 = offsets[3];
    long w0 = (probes.symbol(0) & 0xFF) * ONES;
    long w1 = (probes.symbol(1) & 0xFF) * ONES;
    long w2 = (probes.symbol(2) & 0xFF) * ONES;
    long w3 = (probes.symbol(3) & 0xFF) * ONES;
    int at = from;
    for (; at < limit - 7; at += Long.BYTES) {
      long differences =
          (word(text, at + o0) ^ w0)
              | (word(text, at + o1) ^ w1)
              | (word(text, at + o2) ^ w2)
              | (word(text, at + o3) ^ w3);
      if (((differences - ONES) & ~differences & SIGNS) != 0) {
        break;
      }
    }
    return at;
  }

  @Override
  public Table explain() {
    return probes.explain("bytes tested at 8 positions a word");
  }
}
