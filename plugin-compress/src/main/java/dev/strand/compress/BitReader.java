package dev.strand.compress;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads what a {@link BitWriter} wrote. */
final class BitReader {
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final byte[] bytes;
  private final int limit;
  private int position;

  /** Reads the first {@code length} of {@code bytes}, which needs eight bytes of room past them. */
  BitReader(byte[] bytes, int length) {
    this.bytes = bytes;
    limit = length * Byte.SIZE;
  }

  /**
   * Returns at least the next {@link BitWriter#MAX_WIDTH} bits, in the high end. Any that lie past
   * the end of the stream are arbitrary, and {@link #skip} refuses them.
   */
  long peek() {
    return (long) LONG.get(bytes, position >>> 3) << (position & 7);
  }

  void skip(int width) throws IOException {
    if (width > limit - position) {
      throw new DamageException("a block ends before its data does");
    }
    position += width;
  }

  /** Reads from 1 to 31 bits. */
  int read(int width) throws IOException {
    int value = (int) (peek() >>> (Long.SIZE - width));
    skip(width);
    return value;
  }

  /** Reads whole bytes; the stream must be at a byte boundary. */
  void readBytes(byte[] target, int from, int length) throws IOException {
    int start = position >>> 3;
    skip(length * Byte.SIZE);
    System.arraycopy(bytes, start, target, from, length);
  }

  /** Returns true if no more is left than the padding of the last byte. */
  boolean atEnd() {
    return limit - position < Byte.SIZE;
  }
}
