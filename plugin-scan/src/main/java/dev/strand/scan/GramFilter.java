package dev.strand.scan;

import dev.strand.api.Table;
import java.util.List;

/**
 * Skips by the eight bytes under the end of a long pattern, after Lecroq's HASHq (2007).
 *
 * <p>Few of a text's 8-grams occur in the pattern, whatever the alphabet. So the stride is nearly
 * always the longest, and the processor can run ahead without waiting for the table.
 */
final class GramFilter implements Filter {
  private static final int TABLE_BITS = 13;

  /** More would crowd the table, and this stride already skips most cache lines. */
  private static final int MOST_GRAMS = 255;

  /** By a gram's hash: 1 plus the shift that aligns it with the pattern, or 0 if it is absent. */
  private final byte[] shifts = new byte[1 << TABLE_BITS];

  private final int lastGram;
  private final int stride;

  GramFilter(byte[] pattern) {
    lastGram = pattern.length - Long.BYTES;
    stride = Math.min(MOST_GRAMS, lastGram + 1);
    for (int shift = stride - 1; shift >= 0; shift--) {
      shifts[hash(WordFilter.word(pattern, lastGram - shift), TABLE_BITS)] = (byte) (shift + 1);
    }
  }

  /** Returns the top bits of a product with 2^64 over the golden ratio, which mixes well. */
  static int hash(long gram, int bits) {
    return (int) ((gram * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - bits));
  }

  @Override
  public int collect(byte[] text, int from, int limit, Batch batch) {
    // A difference, since a stride may pass the greatest int.
    for (int at = from; at - limit < 0; at += stride) {
      int entry = shifts[hash(WordFilter.word(text, at + lastGram), TABLE_BITS)] & 0xFF;
      if (entry != 0 && entry <= limit - at) {
        batch.add(at + entry - 1, 1);
        return at + entry;
      }
    }
    return limit;
  }

  @Override
  public Table explain() {
    return new Table(
        "skips by 8-grams",
        List.of("offset of the gram read", "shift if the pattern lacks it"),
        List.of(List.of(lastGram, stride)));
  }
}
