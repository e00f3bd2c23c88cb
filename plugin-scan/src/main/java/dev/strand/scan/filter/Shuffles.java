package dev.strand.scan.filter;

import java.util.Arrays;

/**
 * The four table lookups by which vectors test {@link Buckets}, the most telling first.
 *
 * <p>A shuffle looks bytes up in a table of one vector, so its index is the byte's low 4 to 6 bits.
 * Each lookup's offset is picked in turn to let the fewest positions pass.
 *
 * @param tables one vector for each lookup: by index, the buckets that accept some byte with it
 * @param passRate a guess at the share of positions that pass them all
 */
public record Shuffles(Buckets buckets, int[] offsets, byte[] tables, double passRate) {
  static final int COUNT = 4;

  public static Shuffles of(Buckets buckets, int lanes) {
    byte[][] folded = new byte[buckets.tables().length][lanes];
    double[][] shares = new double[folded.length][];
    for (int offset = 0; offset < folded.length; offset++) {
      for (int symbol = 0; symbol < 256; symbol++) {
        folded[offset][symbol & (lanes - 1)] |= buckets.tables()[offset][symbol];
      }
      shares[offset] = acceptedShares(folded[offset], buckets.frequencies());
    }
    int[] offsets = new int[COUNT];
    byte[] tables = new byte[COUNT * lanes];
    double[] passing = new double[Buckets.COUNT];
    Arrays.fill(passing, 1);
    double rate = 0;
    for (int k = 0; k < COUNT; k++) {
      rate = Double.MAX_VALUE;
      for (int offset = 0; offset < shares.length; offset++) {
        double sum = 0;
        for (int bucket = 0; bucket < Buckets.COUNT; bucket++) {
          sum += passing[bucket] * shares[offset][bucket];
        }
        if (sum < rate) {
          rate = sum;
          offsets[k] = offset;
        }
      }
      System.arraycopy(folded[offsets[k]], 0, tables, k * lanes, lanes);
      for (int bucket = 0; bucket < Buckets.COUNT; bucket++) {
        passing[bucket] *= shares[offsets[k]][bucket];
      }
      // Testing this offset again would tell nothing.
      Arrays.fill(shares[offsets[k]], 1);
    }
    return new Shuffles(buckets, offsets, tables, rate);
  }

  /** Returns, for each bucket, the share of the text's bytes that it accepts. */
  private static double[] acceptedShares(byte[] table, double[] frequencies) {
    double[] shares = new double[Buckets.COUNT];
    for (int symbol = 0; symbol < frequencies.length; symbol++) {
      for (int bits = table[symbol & (table.length - 1)] & 0xFF; bits != 0; bits &= bits - 1) {
        int bucket = Integer.numberOfTrailingZeros(bits);
        shares[bucket] = Math.min(1, shares[bucket] + frequencies[symbol]);
      }
    }
    return shares;
  }
}
