package dev.strand.trie;

import dev.strand.api.DeclinedException;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Blocks of memory in one byte array, named by their offsets. Offset 0 is never given out. */
class Arena {
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Sizes are rounded up to this, so every offset has two spare bits. */
  private static final int GRAIN = 4;

  /** This much may be read past the end of any block. */
  private static final int PADDING = 16;

  private static final int MAX_BYTES = Integer.MAX_VALUE - 64;

  /** Freed blocks of up to this size are used again; the rest wait for the owner to compact. */
  private static final int MAX_REUSED = 512;

  /** Replaced when it grows, so read it again after {@link #allocate}. */
  byte[] bytes;

  /** For each size in grains, the first free block, which starts with the offset of the next. */
  private final int[] freeLists = new int[MAX_REUSED / GRAIN + 1];

  private int top = GRAIN;
  private int freed;

  Arena(int expectedBytes) {
    bytes = new byte[top + expectedBytes + PADDING];
  }

  /** Returns a block of zeros. */
  final int allocate(long size) {
    long grains = (size + GRAIN - 1) / GRAIN;
    if (grains < freeLists.length && freeLists[(int) grains] != 0) {
      int block = freeLists[(int) grains];
      freeLists[(int) grains] = getInt(block);
      freed -= (int) grains * GRAIN;
      Arrays.fill(bytes, block, block + (int) size, (byte) 0);
      return block;
    }
    long end = top + grains * GRAIN;
    if (end + PADDING > bytes.length) {
      grow(end + PADDING);
    }
    int block = top;
    top = (int) end;
    return block;
  }

  /** Grows by only an eighth: copying bytes is cheap, and spare room counts against the table. */
  private void grow(long needed) {
    if (needed > MAX_BYTES) {
      throw new DeclinedException("the tree would pass its limit of 2 GB; use fewer keys");
    }
    int length = (int) Math.min(MAX_BYTES, needed + needed / 8 + 64);
    Heap.require(length, "the tree");
    bytes = Arrays.copyOf(bytes, length);
  }

  final void free(int block, int size) {
    int grains = (size + GRAIN - 1) / GRAIN;
    freed += grains * GRAIN;
    if (grains < freeLists.length) {
      setInt(block, freeLists[grains]);
      freeLists[grains] = block;
    }
  }

  final int liveBytes() {
    return top - freed;
  }

  final int freedBytes() {
    return freed;
  }

  final int getInt(int offset) {
    return (int) INT.get(bytes, offset);
  }

  final void setInt(int offset, int value) {
    INT.set(bytes, offset, value);
  }

  final long getLong(int offset) {
    return (long) LONG.get(bytes, offset);
  }
}
