package dev.strand.scan.filter;

import dev.strand.api.Table;
import java.util.stream.IntStream;

/**
 * The scalar filter for {@link Buckets}. Table lookups at scattered offsets suit only vectors, so
 * it runs Shift-Or on the first few offsets of all buckets at once, two bytes a step.
 *
 * @param refusals by byte: bit {@code 8 * offset + bucket} is set if the bucket refuses it there
 */
public record ShiftOrFilter(Buckets buckets, long[] refusals) implements Filter {
  /** The offsets in Shift-Or's state, which leaves a byte of the word for a step's first result. */
  private static final int DEPTH = 7;

  /** The number of bytes from a position on that it reads. */
  public static final int REACH = DEPTH + 1;

  public ShiftOrFilter(Buckets buckets) {
    this(buckets, refusals(buckets.tables()));
  }

  private static long[] refusals(byte[][] tables) {
    long[] refusals = new long[256];
    for (int offset = 0; offset < Math.min(DEPTH, tables.length); offset++) {
      for (int symbol = 0; symbol < refusals.length; symbol++) {
        refusals[symbol] |= (~tables[offset][symbol] & 0xFFL) << (Buckets.COUNT * offset);
      }
    }
    return refusals;
  }

  @Override
  public int block() {
    return LONGEST_BLOCK;
  }

  /** Shift-Or has no cheaper pass than its exact one. */
  @Override
  public int sift(byte[] text, int from, int to, BlockBatch batch) {
    return batch.fill(from, to, LONGEST_BLOCK);
  }

  @Override
  public void mark(byte[] text, BlockBatch batch) {
    for (int i = 0; i < batch.size; i++) {
      batch.marks[i] = candidates(text, batch.starts[i]);
    }
  }

  private long candidates(byte[] text, int from) {
    long state = 0;
    for (int at = from; at < from + DEPTH - 1; at++) {
      state = (state << Buckets.COUNT) | refusals[text[at] & 0xFF];
    }
    long bits = 0;
    for (int j = 0; j < LONGEST_BLOCK; j += 2) {
      long first = refusals[text[from + j + DEPTH - 1] & 0xFF];
      long second = refusals[text[from + j + DEPTH] & 0xFF];
      state = (state << (2 * Buckets.COUNT)) | ((first << Buckets.COUNT) | second);
      // The top byte holds the buckets that refuse this position, and the next byte the next one.
      long accepted = ~state >>> (Long.SIZE - 2 * Buckets.COUNT);
      if (accepted != 0) {
        bits |= ((accepted > 0xFF ? 1L : 0) | ((accepted & 0xFF) != 0 ? 2L : 0)) << j;
      }
    }
    return bits;
  }

  @Override
  public Table explain() {
    return buckets.explain(IntStream.range(0, Math.min(DEPTH, buckets.tables().length)).toArray());
  }
}
