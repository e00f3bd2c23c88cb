package dev.strand.trie.table;

import dev.strand.api.DeclinedException;
import dev.strand.trie.support.HeapGuard;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Blocks of memory in one byte array, named by their offsets. Offset 0 is never given out. */
class Arena {
  private static final VarHandle CHAR =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INT =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle LONG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Sizes are rounded up to this, so every offset has two spare bits. */
  private static final int GRAIN = 4;

  /** This much may be read past the end of any block. */
  private static final int PADDING = 256;

  static final int MAX_BYTES = Integer.MAX_VALUE - 2 * PADDING;

  /** Freed blocks that are larger, or {@link #far}, wait for the owner to compact. */
  private static final int MAX_REUSED = 512;

  /** An arena up to this size stays in the cache, wherever its blocks lie. */
  private static final int CACHED_BYTES = 2 << 20;

  /** A page of memory. */
  private static final int NEAR = 4096;

  /** Replaced when it grows, so read it again after {@link #allocate}. */
  byte[] bytes;

  /** For each size in grains, the first free block, which starts with the offset of the next. */
  private final int[] freeLists = new int[MAX_REUSED / GRAIN + 1];

  private int top = GRAIN;
  private int freed;

  Arena(int expectedBytes) {
    bytes = new byte[top + expectedBytes + PADDING];
  }

  /** Returns a block, which may hold anything. */
  final int allocate(long size) {
    long grains = (size + GRAIN - 1) / GRAIN;
    if (grains < freeLists.length && freeLists[(int) grains] != 0) {
      int block = freeLists[(int) grains];
      freeLists[(int) grains] = getInt(block);
      freed -= (int) grains * GRAIN;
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

  /** Grows by only a quarter: copying bytes is cheap, and spare room counts against the table. */
  private void grow(long needed) {
    if (needed > MAX_BYTES) {
      throw new DeclinedException("the tree would pass its limit of 2 GB; use fewer keys");
    }
    int length = (int) Math.min(MAX_BYTES, needed + needed / 4 + 64);
    HeapGuard.require(length, "the tree");
    bytes = Arrays.copyOf(bytes, length);
  }

  static int rounded(int size) {
    return (size + GRAIN - 1) & -GRAIN;
  }

  final void free(int block, int size) {
    int grains = rounded(size) / GRAIN;
    freed += grains * GRAIN;
    if (grains < freeLists.length && !far(block)) {
      setInt(block, freeLists[grains]);
      freeLists[grains] = block;
    }
  }

  /** Returns true if it matters where blocks lie. */
  final boolean large() {
    return top > CACHED_BYTES;
  }

  /** Returns true if going from this offset to a new block is likely to miss the cache. */
  final boolean far(int offset) {
    return large() && top - offset > NEAR;
  }

  final int liveBytes() {
    return top - freed;
  }

  final int freedBytes() {
    return freed;
  }

  final int getChar(int offset) {
    return (char) CHAR.get(bytes, offset);
  }

  final void setChar(int offset, int value) {
    CHAR.set(bytes, offset, (char) value);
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

  final void setLong(int offset, long value) {
    LONG.set(bytes, offset, value);
  }
}
