package dev.strand.scan.filter;

import static dev.strand.scan.filter.Words.SIGNS;
import static dev.strand.scan.filter.Words.at;

import dev.strand.api.Table;

/**
 * Tests the probes at eight positions at once, in the bytes of a {@code long}. Text XOR probe is
 * zero where they agree, so the OR of several such words is zero where all do.
 *
 * <p>To save an instruction a probe, a bit that any probe of a pass ignores is ignored by them all.
 */
public final class WordFilter implements Filter {
  private static final int BLOCK = 4 * Long.BYTES;

  private final Probes probes;
  private final int[] offsets;
  private final int sifting;

  /** Each probe's byte, eight times over. */
  private final long[] symbols = new long[Probes.COUNT];

  private final long testedByTwo;
  private final long testedByThree;
  private final long testedByFour;

  /** Returns the levels that sift by two probes and by three. */
  public static Filter[] levels(Probes probes) {
    return new Filter[] {new WordFilter(probes, 2), new WordFilter(probes, 3)};
  }

  private WordFilter(Probes probes, int sifting) {
    this.sifting = sifting;
    this.probes = probes;
    offsets = probes.offsets();
    byte[] ignored = probes.ignored();
    for (int k = 0; k < Probes.COUNT; k++) {
      symbols[k] = Words.spread(probes.symbols()[k]);
    }
    testedByTwo = Words.spread(~(ignored[0] | ignored[1]));
    testedByThree = testedByTwo & Words.spread(~ignored[2]);
    testedByFour = testedByThree & Words.spread(~ignored[3]);
  }

  @Override
  public int block() {
    return BLOCK;
  }

  @Override
  public int sift(byte[] text, int from, int to, BlockBatch batch) {
    return sifting == 2 ? siftByTwo(text, from, to, batch) : siftByThree(text, from, to, batch);
  }

  private int siftByTwo(byte[] text, int from, int to, BlockBatch batch) {
    int o0 = offsets[0];
    int o1 = offsets[1];
    long w0 = symbols[0];
    long w1 = symbols[1];
    long tested = testedByTwo & ~SIGNS;
    for (int at = from; at < to; at += BLOCK) {
      long d0 = (at(text, at + o0) ^ w0) | (at(text, at + o1) ^ w1);
      long d1 = (at(text, at + 8 + o0) ^ w0) | (at(text, at + 8 + o1) ^ w1);
      long d2 = (at(text, at + 16 + o0) ^ w0) | (at(text, at + 16 + o1) ^ w1);
      long d3 = (at(text, at + 24 + o0) ^ w0) | (at(text, at + 24 + o1) ^ w1);
      if (hasZero(d0 & tested, d1 & tested, d2 & tested, d3 & tested) && batch.add(at)) {
        return at + BLOCK;
      }
    }
    return to;
  }

  private int siftByThree(byte[] text, int from, int to, BlockBatch batch) {
    int o0 = offsets[0];
    int o1 = offsets[1];
    int o2 = offsets[2];
    long w0 = symbols[0];
    long w1 = symbols[1];
    long w2 = symbols[2];
    long tested = testedByThree & ~SIGNS;
    for (int at = from; at < to; at += BLOCK) {
      long d0 = (at(text, at + o0) ^ w0) | (at(text, at + o1) ^ w1) | (at(text, at + o2) ^ w2);
      long d1 =
          (at(text, at + 8 + o0) ^ w0)
              | (at(text, at + 8 + o1) ^ w1)
              | (at(text, at + 8 + o2) ^ w2);
      long d2 =
          (at(text, at + 16 + o0) ^ w0)
              | (at(text, at + 16 + o1) ^ w1)
              | (at(text, at + 16 + o2) ^ w2);
      long d3 =
          (at(text, at + 24 + o0) ^ w0)
              | (at(text, at + 24 + o1) ^ w1)
              | (at(text, at + 24 + o2) ^ w2);
      if (hasZero(d0 & tested, d1 & tested, d2 & tested, d3 & tested) && batch.add(at)) {
        return at + BLOCK;
      }
    }
    return to;
  }

  /** Takes bytes of seven bits, where adding 127 sets the sign unless all are zero. */
  private static boolean hasZero(long a, long b, long c, long d) {
    return ((a + ~SIGNS) & (b + ~SIGNS) & (c + ~SIGNS) & (d + ~SIGNS) & SIGNS) != SIGNS;
  }

  @Override
  public void mark(byte[] text, BlockBatch batch) {
    boolean rest = sifting > 2 && probes.distinct() > Probes.FIRST && probes.areExact(Probes.COUNT);
    for (int i = 0; i < batch.size; i++) {
      int at = batch.starts[i];
      long bits = agreeing(text, at, 0);
      if (rest && bits != 0) {
        bits &= agreeing(text, at, Probes.FIRST);
      }
      batch.marks[i] = bits;
    }
  }

  /** Tests four probes from the k-th on. */
  private long agreeing(byte[] text, int block, int k) {
    int o0 = block + offsets[k];
    int o1 = block + offsets[k + 1];
    int o2 = block + offsets[k + 2];
    int o3 = block + offsets[k + 3];
    long w0 = symbols[k];
    long w1 = symbols[k + 1];
    long w2 = symbols[k + 2];
    long w3 = symbols[k + 3];
    long tested = testedByFour;
    long bits = 0;
    for (int j = 0; j < BLOCK; j += Long.BYTES) {
      long differences =
          (at(text, o0 + j) ^ w0)
              | (at(text, o1 + j) ^ w1)
              | (at(text, o2 + j) ^ w2)
              | (at(text, o3 + j) ^ w3);
      bits |= Words.zeros(differences & tested) << j;
    }
    return bits;
  }

  @Override
  public Table explain() {
    return probes.explain("bytes tested at 8 positions a word");
  }
}
