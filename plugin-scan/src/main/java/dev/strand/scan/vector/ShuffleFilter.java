package dev.strand.scan.vector;

import static dev.strand.scan.vector.VectorFilters.LANES;
import static dev.strand.scan.vector.VectorFilters.SPECIES;
import static dev.strand.scan.vector.VectorFilters.WEIGHTS;
import static jdk.incubator.vector.ByteVector.broadcast;
import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.NE;
import static jdk.incubator.vector.VectorOperators.OR;

import dev.strand.api.Table;
import dev.strand.scan.filter.BlockBatch;
import dev.strand.scan.filter.Buckets;
import dev.strand.scan.filter.Filter;
import dev.strand.scan.filter.Shuffles;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * Teddy's filter: runs {@link Shuffles}, by the rules in {@link VectorFilters}.
 *
 * @param sifting the number of lookups to sift by: 2 or 3
 */
record ShuffleFilter(Buckets buckets, int[] offsets, byte[] tables, int sifting) implements Filter {
  ShuffleFilter(Shuffles shuffles, int sifting) {
    this(shuffles.buckets(), shuffles.offsets(), shuffles.tables(), sifting);
  }

  @Override
  public int block() {
    return LANES;
  }

  @Override
  public int sift(byte[] text, int from, int to, BlockBatch batch) {
    return sifting == 2 ? siftByTwo(text, from, to, batch) : siftByThree(text, from, to, batch);
  }

  private int siftByTwo(byte[] text, int from, int to, BlockBatch batch) {
    int o0 = offsets[0];
    int o1 = offsets[1];
    ByteVector t0 = fromArray(SPECIES, tables, 0);
    ByteVector t1 = fromArray(SPECIES, tables, LANES);
    ByteVector low = broadcast(SPECIES, (byte) (LANES - 1));
    ByteVector zero = ByteVector.zero(SPECIES);
    for (int at = from; at < to; at += LANES) {
      if (fromArray(SPECIES, text, at + o0)
              .and(low)
              .selectFrom(t0)
              .and(fromArray(SPECIES, text, at + o1).and(low).selectFrom(t1))
              .compare(NE, zero)
              .anyTrue()
          && batch.add(at)) {
        return at + LANES;
      }
    }
    return to;
  }

  private int siftByThree(byte[] text, int from, int to, BlockBatch batch) {
    int o0 = offsets[0];
    int o1 = offsets[1];
    int o2 = offsets[2];
    ByteVector t0 = fromArray(SPECIES, tables, 0);
    ByteVector t1 = fromArray(SPECIES, tables, LANES);
    ByteVector t2 = fromArray(SPECIES, tables, 2 * LANES);
    ByteVector low = broadcast(SPECIES, (byte) (LANES - 1));
    ByteVector zero = ByteVector.zero(SPECIES);
    for (int at = from; at < to; at += LANES) {
      if (fromArray(SPECIES, text, at + o0)
              .and(low)
              .selectFrom(t0)
              .and(fromArray(SPECIES, text, at + o1).and(low).selectFrom(t1))
              .and(fromArray(SPECIES, text, at + o2).and(low).selectFrom(t2))
              .compare(NE, zero)
              .anyTrue()
          && batch.add(at)) {
        return at + LANES;
      }
    }
    return to;
  }

  @Override
  public void mark(byte[] text, BlockBatch batch) {
    refuse(text, batch);
    batch.markUnrefused(LANES);
  }

  private void refuse(byte[] text, BlockBatch batch) {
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
    ByteVector weights = fromArray(SPECIES, WEIGHTS, 0);
    for (int i = 0; i < batch.size; i++) {
      int at = batch.starts[i];
      VectorMask<Byte> hits =
          fromArray(SPECIES, text, at + o0)
              .and(low)
              .selectFrom(t0)
              .and(fromArray(SPECIES, text, at + o1).and(low).selectFrom(t1))
              .and(fromArray(SPECIES, text, at + o2).and(low).selectFrom(t2))
              .and(fromArray(SPECIES, text, at + o3).and(low).selectFrom(t3))
              .compare(NE, zero);
      batch.marks[i] = weights.blend(zero, hits).reinterpretAsLongs().reduceLanes(OR);
    }
  }

  @Override
  public Table explain() {
    return buckets.explain(offsets);
  }
}
