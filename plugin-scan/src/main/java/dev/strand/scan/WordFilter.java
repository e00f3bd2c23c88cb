package dev.strand.scan;

import dev.strand.api.Table;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Tests the probes at eight positions at once, in the bytes of a {@code long}. */
final class WordFilter implements Filter {
  private static final VarHandle WORD =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;
  private static final long SIGNS = 0x8080808080808080L;

  private final Probes probes;

  WordFilter(Probes probes) {
    this.probes = probes;
  }

  /** Returns the eight bytes at {@code at}, the first in the lowest bits. */
  static long word(byte[] bytes, int at) {
    return (long) WORD.get(bytes, at);
  }

  @Override
  public int next(byte[] text, int from, int limit) {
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
      // The lowest bit set is the sign of the first zero byte; a borrow can only mislead above it.
      long zeros = (differences - ONES) & ~differences & SIGNS;
      if (zeros != 0) {
        return at + (Long.numberOfTrailingZeros(zeros) >>> 3);
      }
    }
    while (at < limit && text[at + o0] != (byte) w0) {
      at++;
    }
    return at;
  }

  @Override
  public Table explain() {
    return probes.explain("bytes tested at 8 positions a word");
  }
}
