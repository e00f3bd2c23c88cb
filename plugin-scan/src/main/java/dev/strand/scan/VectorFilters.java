package dev.strand.scan;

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
    return new ProbeFilter(filter.probes(), filter);
  }

  @Override
  public Filter widen(BucketFilter filter) {
    byte[] tables = new byte[BucketFilter.PROBES * LANES];
    for (int k = 0; k < BucketFilter.PROBES; k++) {
      System.arraycopy(filter.folded(k, LANES), 0, tables, k * LANES, LANES);
    }
    return new ShuffleFilter(tables, filter);
  }

  private record ProbeFilter(Probes probes, Filter narrow) implements Filter {
    @Override
    public int collect(byte[] text, int from, int limit, Batch batch) {
      if (limit - from < LANES) {
        return narrow.collect(text, from, limit, batch);
      }
      int[] offsets = probes.offsets();
      int o0 = offsets[0];
      int o1 = offsets[1];
      int o2 = offsets[2];
      int o3 = offsets[3];
      ByteVector v0 = ByteVector.broadcast(SPECIES, probes.symbol(0));
      ByteVector v1 = ByteVector.broadcast(SPECIES, probes.symbol(1));
      ByteVector v2 = ByteVector.broadcast(SPECIES, probes.symbol(2));
      ByteVector v3 = ByteVector.broadcast(SPECIES, probes.symbol(3));
      ByteVector zero = ByteVector.zero(SPECIES);
      byte[] lanes = batch.lanes(LANES);
      int[] starts = batch.starts();
      int found = 0;
      int at = from;
      for (; at < limit - LANES + 1; at += LANES) {
        VectorMask<Byte> hits =
            ByteVector.fromArray(SPECIES, text, at + o0)
                .lanewise(VectorOperators.XOR, v0)
                .or(ByteVector.fromArray(SPECIES, text, at + o1).lanewise(VectorOperators.XOR, v1))
                .or(ByteVector.fromArray(SPECIES, text, at + o2).lanewise(VectorOperators.XOR, v2))
                .or(ByteVector.fromArray(SPECIES, text, at + o3).lanewise(VectorOperators.XOR, v3))
                .eq(zero);
        if (hits.anyTrue()) {
          zero.blend(Byte.MIN_VALUE, hits).intoArray(lanes, found * LANES);
          starts[found++] = at;
          if (found == starts.length) {
            at += LANES;
            break;
          }
        }
      }
      batch.pack(found, LANES);
      return at;
    }

    @Override
    public Table explain() {
      return probes.explain("bytes tested at " + LANES + " positions a vector");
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
      ByteVector t0 = ByteVector.fromArray(SPECIES, tables, 0);
      ByteVector t1 = ByteVector.fromArray(SPECIES, tables, LANES);
      ByteVector t2 = ByteVector.fromArray(SPECIES, tables, 2 * LANES);
      ByteVector t3 = ByteVector.fromArray(SPECIES, tables, 3 * LANES);
      ByteVector low = ByteVector.broadcast(SPECIES, (byte) (LANES - 1));
      ByteVector zero = ByteVector.zero(SPECIES);
      byte[] lanes = batch.lanes(LANES);
      int[] starts = batch.starts();
      int found = 0;
      int at = from;
      for (; at < limit - LANES + 1; at += LANES) {
        VectorMask<Byte> hits =
            ByteVector.fromArray(SPECIES, text, at + o0)
                .and(low)
                .selectFrom(t0)
                .and(ByteVector.fromArray(SPECIES, text, at + o1).and(low).selectFrom(t1))
                .and(ByteVector.fromArray(SPECIES, text, at + o2).and(low).selectFrom(t2))
                .and(ByteVector.fromArray(SPECIES, text, at + o3).and(low).selectFrom(t3))
                .compare(VectorOperators.NE, zero);
        if (hits.anyTrue()) {
          zero.blend(Byte.MIN_VALUE, hits).intoArray(lanes, found * LANES);
          starts[found++] = at;
          if (found == starts.length) {
            at += LANES;
            break;
          }
        }
      }
      batch.pack(found, LANES);
      return at;
    }

    @Override
    public Table explain() {
      return narrow.explain();
    }
  }
}
