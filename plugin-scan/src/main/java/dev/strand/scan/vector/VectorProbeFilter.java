package dev.strand.scan.vector;

import static dev.strand.scan.vector.VectorFilters.LANES;
import static dev.strand.scan.vector.VectorFilters.SPECIES;
import static dev.strand.scan.vector.VectorFilters.WEIGHTS;
import static jdk.incubator.vector.ByteVector.broadcast;
import static jdk.incubator.vector.ByteVector.fromArray;
import static jdk.incubator.vector.VectorOperators.OR;

import dev.strand.api.Table;
import dev.strand.scan.filter.BlockBatch;
import dev.strand.scan.filter.Filter;
import dev.strand.scan.filter.Probes;
import java.util.Arrays;
import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;

/**
 * Compares probes at a vector's worth of positions at once, by the rules in {@link VectorFilters}.
 *
 * @param sifting the number of probes to sift by: 2 or 6, which must be exact, or 3
 */
record VectorProbeFilter(Probes probes, int[] offsets, byte[] symbols, byte[] ignored, int sifting)
    implements Filter {
  /** A block is two vectors. The widest fill it alone: both are then one, which the JIT sees. */
  private static final int BLOCK = Math.min(LONGEST_BLOCK, 2 * LANES);

  private static final int SECOND = BLOCK - LANES;
  private static final int STEP = 2 * BLOCK;

  VectorProbeFilter(Probes probes, int sifting) {
    this(probes, probes.offsets(), probes.symbols(), probes.ignored(), sifting);
  }

  @Override
  public int block() {
    return BLOCK;
  }

  /** Sifts by three probes itself, which also serves where less than a step is left for two. */
  @Override
  public int sift(byte[] text, int from, int to, BlockBatch batch) {
    if (sifting == 6) {
      return siftBySix(text, from, to, batch);
    } else if (sifting == 2 && to - from >= STEP) {
      return siftByTwo(text, from, from + ((to - from) & -STEP), batch);
    }
    int o0 = offsets[0];
    int o1 = offsets[1];
    int o2 = offsets[2];
    ByteVector s0 = broadcast(SPECIES, symbols[0]);
    ByteVector s1 = broadcast(SPECIES, symbols[1]);
    ByteVector s2 = broadcast(SPECIES, symbols[2]);
    ByteVector i0 = broadcast(SPECIES, ignored[0]);
    ByteVector i1 = broadcast(SPECIES, ignored[1]);
    ByteVector i2 = broadcast(SPECIES, ignored[2]);
    for (int at = from; at < to; at += BLOCK) {
      VectorMask<Byte> first =
          fromArray(SPECIES, text, at + o0)
              .or(i0)
              .eq(s0)
              .and(fromArray(SPECIES, text, at + o1).or(i1).eq(s1))
              .and(fromArray(SPECIES, text, at + o2).or(i2).eq(s2));
      VectorMask<Byte> second =
          fromArray(SPECIES, text, at + SECOND + o0)
              .or(i0)
              .eq(s0)
              .and(fromArray(SPECIES, text, at + SECOND + o1).or(i1).eq(s1))
              .and(fromArray(SPECIES, text, at + SECOND + o2).or(i2).eq(s2));
      if (first.or(second).anyTrue() && batch.add(at)) {
        return at + BLOCK;
      }
    }
    return to;
  }

  /** With one test for two blocks, this runs as fast as the caches deliver. */
  private int siftByTwo(byte[] text, int from, int to, BlockBatch batch) {
    int o0 = offsets[0];
    int o1 = offsets[1];
    ByteVector s0 = broadcast(SPECIES, symbols[0]);
    ByteVector s1 = broadcast(SPECIES, symbols[1]);
    for (int at = from; at < to; at += STEP) {
      VectorMask<Byte> first =
          fromArray(SPECIES, text, at + o0)
              .eq(s0)
              .and(fromArray(SPECIES, text, at + o1).eq(s1))
              .or(
                  fromArray(SPECIES, text, at + SECOND + o0)
                      .eq(s0)
                      .and(fromArray(SPECIES, text, at + SECOND + o1).eq(s1)));
      VectorMask<Byte> second =
          fromArray(SPECIES, text, at + BLOCK + o0)
              .eq(s0)
              .and(fromArray(SPECIES, text, at + BLOCK + o1).eq(s1))
              .or(
                  fromArray(SPECIES, text, at + (BLOCK + SECOND) + o0)
                      .eq(s0)
                      .and(fromArray(SPECIES, text, at + (BLOCK + SECOND) + o1).eq(s1)));
      if (first.or(second).anyTrue()) {
        // Which block passed is a toss-up, so it is worked out with no branch.
        int inFirst = first.anyTrue() ? 1 : 0;
        int inBoth = inFirst & (second.anyTrue() ? 1 : 0);
        int block = at + BLOCK - BLOCK * inFirst;
        if (batch.add(block)) {
          return block + BLOCK;
        } else if (inBoth != 0 && batch.add(at + BLOCK)) {
          return at + STEP;
        }
      }
    }
    return to;
  }

  /** For small alphabets, such as DNA's. */
  private int siftBySix(byte[] text, int from, int to, BlockBatch batch) {
    int o0 = offsets[0];
    int o1 = offsets[1];
    int o2 = offsets[2];
    int o3 = offsets[3];
    int o4 = offsets[4];
    int o5 = offsets[5];
    ByteVector s0 = broadcast(SPECIES, symbols[0]);
    ByteVector s1 = broadcast(SPECIES, symbols[1]);
    ByteVector s2 = broadcast(SPECIES, symbols[2]);
    ByteVector s3 = broadcast(SPECIES, symbols[3]);
    ByteVector s4 = broadcast(SPECIES, symbols[4]);
    ByteVector s5 = broadcast(SPECIES, symbols[5]);
    for (int at = from; at < to; at += BLOCK) {
      VectorMask<Byte> first =
          fromArray(SPECIES, text, at + o0)
              .eq(s0)
              .and(fromArray(SPECIES, text, at + o1).eq(s1))
              .and(fromArray(SPECIES, text, at + o2).eq(s2))
              .and(fromArray(SPECIES, text, at + o3).eq(s3))
              .and(fromArray(SPECIES, text, at + o4).eq(s4))
              .and(fromArray(SPECIES, text, at + o5).eq(s5));
      VectorMask<Byte> second =
          fromArray(SPECIES, text, at + SECOND + o0)
              .eq(s0)
              .and(fromArray(SPECIES, text, at + SECOND + o1).eq(s1))
              .and(fromArray(SPECIES, text, at + SECOND + o2).eq(s2))
              .and(fromArray(SPECIES, text, at + SECOND + o3).eq(s3))
              .and(fromArray(SPECIES, text, at + SECOND + o4).eq(s4))
              .and(fromArray(SPECIES, text, at + SECOND + o5).eq(s5));
      if (first.or(second).anyTrue() && batch.add(at)) {
        return at + BLOCK;
      }
    }
    return to;
  }

  @Override
  public void mark(byte[] text, BlockBatch batch) {
    Arrays.fill(batch.marks, 0, batch.size, 0);
    refuse(text, 0, batch);
    if (sifting == 6) {
      refuse(text, Probes.FIRST, batch);
    }
    batch.markUnrefused(BLOCK);
  }

  /** Weighs the positions that fail the four probes from the k-th on. */
  private void refuse(byte[] text, int k, BlockBatch batch) {
    int o0 = offsets[k];
    int o1 = offsets[k + 1];
    int o2 = offsets[k + 2];
    int o3 = offsets[k + 3];
    ByteVector s0 = broadcast(SPECIES, symbols[k]);
    ByteVector s1 = broadcast(SPECIES, symbols[k + 1]);
    ByteVector s2 = broadcast(SPECIES, symbols[k + 2]);
    ByteVector s3 = broadcast(SPECIES, symbols[k + 3]);
    ByteVector i0 = broadcast(SPECIES, ignored[k]);
    ByteVector i1 = broadcast(SPECIES, ignored[k + 1]);
    ByteVector i2 = broadcast(SPECIES, ignored[k + 2]);
    ByteVector i3 = broadcast(SPECIES, ignored[k + 3]);
    ByteVector zero = ByteVector.zero(SPECIES);
    ByteVector weights0 = fromArray(SPECIES, WEIGHTS, 0);
    ByteVector weights1 = fromArray(SPECIES, WEIGHTS, SECOND);
    for (int i = 0; i < batch.size; i++) {
      int at = batch.starts[i];
      ByteVector first =
          weights0.blend(
              zero,
              fromArray(SPECIES, text, at + o0)
                  .or(i0)
                  .eq(s0)
                  .and(fromArray(SPECIES, text, at + o1).or(i1).eq(s1))
                  .and(fromArray(SPECIES, text, at + o2).or(i2).eq(s2))
                  .and(fromArray(SPECIES, text, at + o3).or(i3).eq(s3)));
      ByteVector second =
          weights1.blend(
              zero,
              fromArray(SPECIES, text, at + SECOND + o0)
                  .or(i0)
                  .eq(s0)
                  .and(fromArray(SPECIES, text, at + SECOND + o1).or(i1).eq(s1))
                  .and(fromArray(SPECIES, text, at + SECOND + o2).or(i2).eq(s2))
                  .and(fromArray(SPECIES, text, at + SECOND + o3).or(i3).eq(s3)));
      batch.marks[i] |= first.or(second).reinterpretAsLongs().reduceLanes(OR);
    }
  }

  @Override
  public Table explain() {
    return probes.explain("bytes tested at " + LANES + " positions a vector");
  }
}
