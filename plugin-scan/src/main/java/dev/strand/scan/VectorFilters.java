package dev.strand.scan;

import static jdk.incubator.vector.ByteVector.broadcast;
import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.XOR;

import dev.strand.api.Table;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The only code that names the Vector API's types. {@link VectorSupport} loads it by name.
 *
 * <p>No vector is passed to a method of ours, since one that the JIT does not inline is allocated.
 * JDK 17 does not compile {@code VectorMask.toLong}, so hits go through a small array.
 */
final class VectorFilters implements Vectors {
  /** A block of a {@link Batch} holds at most 64 positions. */
  private static final VectorSpecies<Byte> SPECIES =
      ByteVector.SPECIES_PREFERRED.length() > Long.SIZE
          ? ByteVector.SPECIES_512
          : ByteVector.SPECIES_PREFERRED;

  private static final int LANES = SPECIES.length();

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public Filter widen(WordFilter filter) {
    return new ProbeFilter(filter.probes().offsets(), filter.probes().symbols(), filter);
  }

  @Override
  public Filter widen(BucketFilter filter) {
    byte[] tables = new byte[BucketFilter.PROBES * LANES];
    for (int k = 0; k < BucketFilter.PROBES; k++) {
      System.arraycopy(filter.folded(k, LANES), 0, tables, k * LANES, LANES);
    }
    return new ShuffleFilter(tables, filter);
  }

  /**
   * Sifts groups of blocks by a few probes, with no branch, then tests all probes in those left.
   */
  private record ProbeFilter(int[] offsets, byte[] symbols, WordFilter narrow) implements Filter {
    /** Once two probes pass more of a group's blocks than this, four are cheaper. */
    private static final int MOST_PASSED_BY_TWO = 14;

    @Override
    public int collect(byte[] text, int from, int limit, Batch batch) {
      if (limit - from < LANES) {
        return narrow.collect(text, from, limit, batch);
      }
      int at = from;
      while (limit - at >= LANES) {
        int blocks = Math.min(Long.SIZE, (limit - at) / LANES);
        int end = at + blocks * LANES;
        boolean wary = batch.isWary();
        long passed = wary ? siftByFour(text, at, end) : siftByTwo(text, at, end);
        if (!wary && Long.bitCount(passed) > MOST_PASSED_BY_TWO) {
          batch.beWary();
        }
        at = passed == 0 ? end : confirm(text, end, passed, batch);
        if (batch.isFull()) {
          break;
        }
      }
      return at;
    }

    /** Returns a bit for each block, the last one lowest: whether any of its positions passed. */
    private long siftByTwo(byte[] text, int from, int to) {
      int o0 = offsets[0];
      int o1 = offsets[1];
      ByteVector v0 = broadcast(SPECIES, symbols[0]);
      ByteVector v1 = broadcast(SPECIES, symbols[1]);
      ByteVector zero = ByteVector.zero(SPECIES);
      long passed = 0;
      for (int at = from; at < to; at += LANES) {
        VectorMask<Byte> hits =
            fromArray(SPECIES, text, at + o0)
                .lanewise(XOR, v0)
                .or(fromArray(SPECIES, text, at + o1).lanewise(XOR, v1))
                .eq(zero);
        passed = (passed << 1) | (hits.anyTrue() ? 1 : 0);
      }
      return passed;
    }

    private long siftByFour(byte[] text, int from, int to) {
      int o0 = offsets[0];
      int o1 = offsets[1];
      int o2 = offsets[2];
      int o3 = offsets[3];
      ByteVector v0 = broadcast(SPECIES, symbols[0]);
      ByteVector v1 = broadcast(SPECIES, symbols[1]);
      ByteVector v2 = broadcast(SPECIES, symbols[2]);
      ByteVector v3 = broadcast(SPECIES, symbols[3]);
      ByteVector zero = ByteVector.zero(SPECIES);
      long passed = 0;
      for (int at = from; at < to; at += LANES) {
        VectorMask<Byte> hits =
            fromArray(SPECIES, text, at + o0)
                .lanewise(XOR, v0)
                .or(fromArray(SPECIES, text, at + o1).lanewise(XOR, v1))
                .or(fromArray(SPECIES, text, at + o2).lanewise(XOR, v2))
                .or(fromArray(SPECIES, text, at + o3).lanewise(XOR, v3))
                .eq(zero);
        passed = (passed << 1) | (hits.anyTrue() ? 1 : 0);
      }
      return passed;
    }

    /** Tests every probe in the blocks that passed, up to {@code to} or until the batch is full. */
    private int confirm(byte[] text, int to, long passed, Batch batch) {
      ByteVector v0 = broadcast(SPECIES, symbols[0]);
      ByteVector v1 = broadcast(SPECIES, symbols[1]);
      ByteVector v2 = broadcast(SPECIES, symbols[2]);
      ByteVector v3 = broadcast(SPECIES, symbols[3]);
      ByteVector v4 = broadcast(SPECIES, symbols[4]);
      ByteVector v5 = broadcast(SPECIES, symbols[5]);
      ByteVector v6 = broadcast(SPECIES, symbols[6]);
      ByteVector v7 = broadcast(SPECIES, symbols[7]);
      ByteVector zero = ByteVector.zero(SPECIES);
      for (long rest = Long.reverse(passed); rest != 0; rest &= rest - 1) {
        int at = to - (Long.SIZE - Long.numberOfTrailingZeros(rest)) * LANES;
        VectorMask<Byte> hits =
            fromArray(SPECIES, text, at + offsets[0])
                .lanewise(XOR, v0)
                .or(fromArray(SPECIES, text, at + offsets[1]).lanewise(XOR, v1))
                .or(fromArray(SPECIES, text, at + offsets[2]).lanewise(XOR, v2))
                .or(fromArray(SPECIES, text, at + offsets[3]).lanewise(XOR, v3))
                .or(fromArray(SPECIES, text, at + offsets[4]).lanewise(XOR, v4))
                .or(fromArray(SPECIES, text, at + offsets[5]).lanewise(XOR, v5))
                .or(fromArray(SPECIES, text, at + offsets[6]).lanewise(XOR, v6))
                .or(fromArray(SPECIES, text, at + offsets[7]).lanewise(XOR, v7))
                .eq(zero);
        zero.blend(Byte.MIN_VALUE, hits).intoArray(batch.lanes(), 0);
        if (batch.addLanes(at, LANES)) {
          return at + LANES;
        }
      }
      return to;
    }

    @Override
    public Table explain() {
      return narrow.probes().explain("bytes tested at " + LANES + " positions a vector");
    }
  }

  private record ShuffleFilter(byte[] tables, BucketFilter narrow) implements Filter {
    @Override
    public int collect(byte[] text, int from, int limit, Batch batch) {
      if (limit - from < LANES) {
        return narrow.collect(text, from, limit, batch);
      }
      int[] offsets = narrow.offsets();
      int o0 = offsets[0];
      int o1 = offsets[1];
      int o2 = offsets[2];
      int o3 = offsets[3];
      ByteVector t0 = fromArray(SPECIES, tables, 0);
      ByteVector t1 = fromArray(SPECIES, tables, LANES);
      ByteVector t2 = fromArray(SPECIES, tables, 2 * LANES);
      ByteVector t3 = fromArray(SPECIES, tables, 3 * LANES);
      ByteVector low = broadcast(SPECIES, (byte) (LANES - 1));
      ByteVector zero = ByteVector.zero(SPECIES);
      int at = from;
      for (; at < limit - LANES + 1; at += LANES) {
        VectorMask<Byte> hits =
            fromArray(SPECIES, text, at + o0)
                .and(low)
                .selectFrom(t0)
                .and(fromArray(SPECIES, text, at + o1).and(low).selectFrom(t1))
                .and(fromArray(SPECIES, text, at + o2).and(low).selectFrom(t2))
                .and(fromArray(SPECIES, text, at + o3).and(low).selectFrom(t3))
                .compare(VectorOperators.NE, zero);
        if (hits.anyTrue()) {
          zero.blend(Byte.MIN_VALUE, hits).intoArray(batch.lanes(), 0);
          if (batch.addLanes(at, LANES)) {
            return at + LANES;
          }
        }
      }
      return at;
    }

    @Override
    public Table explain() {
      return narrow.explain();
    }
  }
}
