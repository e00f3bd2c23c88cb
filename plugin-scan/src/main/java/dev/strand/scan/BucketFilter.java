package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Teddy's filter. Patterns are dealt into eight buckets, one for each bit of a byte. A position
 * passes if some bucket accepts the text's byte at each of a few offsets.
 *
 * <p>Table lookups at scattered offsets suit only vectors. So this scalar form runs Shift-Or on the
 * first few offsets of all buckets at once, two bytes a step.
 *
 * @param offsets from the start of a match, the most telling first
 * @param tables for each offset, by byte: the buckets that accept it
 * @param refusals by byte: bit {@code 8 * offset + bucket} is set if the bucket refuses it there
 * @param passRate a guess at the share of positions that pass
 */
record BucketFilter(int[] offsets, byte[][] tables, long[] refusals, double passRate)
    implements Filter {
  static final int PROBES = 4;
  static final int BUCKETS = Byte.SIZE;

  /** Offsets are chosen among this many. */
  private static final int WINDOW = 16;

  /** The offsets in Shift-Or's state, which leaves a byte of the word for a step's first result. */
  private static final int DEPTH = 7;

  /** The bytes of pattern that weigh as much as {@link ByteFrequency}'s guesses. */
  private static final double SMALL_SAMPLE = 200;

  /** Deals the patterns, then picks each offset in turn to let the fewest positions pass. */
  static BucketFilter of(byte[][] patterns) {
    byte[][] candidates = tablesByOffset(patterns);
    double[] frequencies = frequencies(patterns);
    double[][] shares = new double[candidates.length][];
    for (int offset = 0; offset < shares.length; offset++) {
      shares[offset] = acceptedShares(candidates[offset], frequencies);
    }
    int[] offsets = new int[PROBES];
    byte[][] tables = new byte[PROBES][];
    double[] passing = new double[BUCKETS];
    Arrays.fill(passing, 1);
    double rate = 0;
    for (int k = 0; k < PROBES; k++) {
      rate = Double.MAX_VALUE;
      for (int offset = 0; offset < shares.length; offset++) {
        double sum = 0;
        for (int bucket = 0; bucket < BUCKETS; bucket++) {
          sum += passing[bucket] * shares[offset][bucket];
        }
        if (sum < rate) {
          rate = sum;
          offsets[k] = offset;
        }
      }
      tables[k] = candidates[offsets[k]];
      for (int bucket = 0; bucket < BUCKETS; bucket++) {
        passing[bucket] *= shares[offsets[k]][bucket];
      }
      // Testing this offset again would tell nothing.
      Arrays.fill(shares[offsets[k]], 1);
    }
    return new BucketFilter(offsets, tables, refusals(candidates), rate);
  }

  private static byte[][] tablesByOffset(byte[][] patterns) {
    byte[][] sorted = patterns.clone();
    Arrays.sort(sorted, new Likeness());
    int longest = 1;
    for (byte[] pattern : sorted) {
      longest = Math.max(longest, pattern.length);
    }
    byte[][] tables = new byte[Math.min(WINDOW, longest)][256];
    for (int offset = 0; offset < tables.length; offset++) {
      // Past its end, a pattern accepts every byte.
      int ended = 0;
      for (int rank = 0; rank < sorted.length; rank++) {
        int bit = 1 << (rank * BUCKETS / sorted.length);
        if (offset < sorted[rank].length) {
          tables[offset][sorted[rank][offset] & 0xFF] |= (byte) bit;
        } else {
          ended |= bit;
        }
      }
      for (int symbol = 0; symbol < 256; symbol++) {
        tables[offset][symbol] |= (byte) ended;
      }
    }
    return tables;
  }

  /** Brings together the patterns that can share a bucket: very short ones, then by prefix. */
  private static final class Likeness implements Comparator<byte[]> {
    @Override
    public int compare(byte[] a, byte[] b) {
      int byLength = Math.min(a.length, PROBES) - Math.min(b.length, PROBES);
      return byLength != 0 ? byLength : Arrays.compareUnsigned(a, b);
    }
  }

  private static long[] refusals(byte[][] tables) {
    long[] refusals = new long[256];
    for (int offset = 0; offset < Math.min(DEPTH, tables.length); offset++) {
      for (int symbol = 0; symbol < refusals.length; symbol++) {
        refusals[symbol] |= (~tables[offset][symbol] & 0xFFL) << (BUCKETS * offset);
      }
    }
    return refusals;
  }

  /** Guesses each byte's share of the text. Many patterns are a fair sample of it, as with DNA. */
  private static double[] frequencies(byte[][] patterns) {
    int[] counts = new int[256];
    double total = SMALL_SAMPLE;
    for (byte[] pattern : patterns) {
      total += pattern.length;
      for (byte symbol : pattern) {
        counts[symbol & 0xFF]++;
      }
    }
    double[] frequencies = new double[counts.length];
    for (int symbol = 0; symbol < counts.length; symbol++) {
      double prior = SMALL_SAMPLE * ByteFrequency.of(symbol) / ByteFrequency.SCALE;
      frequencies[symbol] = (prior + counts[symbol]) / total;
    }
    return frequencies;
  }

  private static double[] acceptedShares(byte[] table, double[] frequencies) {
    double[] shares = new double[BUCKETS];
    for (int symbol = 0; symbol < table.length; symbol++) {
      for (int bits = table[symbol] & 0xFF; bits != 0; bits &= bits - 1) {
        int bucket = Integer.numberOfTrailingZeros(bits);
        shares[bucket] = Math.min(1, shares[bucket] + frequencies[symbol]);
      }
    }
    return shares;
  }

  /** Returns the number of bytes that must follow a position for it to be tested. */
  int reach() {
    int reach = DEPTH + 1;
    for (int offset : offsets) {
      reach = Math.max(reach, offset + 1);
    }
    return reach;
  }

  /** Returns a table by the byte modulo {@code size}, which accepts all that the full one does. */
  byte[] folded(int k, int size) {
    byte[] folded = new byte[size];
    for (int symbol = 0; symbol < tables[k].length; symbol++) {
      folded[symbol % size] |= tables[k][symbol];
    }
    return folded;
  }

  @Override
  public int collect(byte[] text, int from, int limit, Batch batch) {
    long state = 0;
    for (int at = from; at < from + DEPTH - 1; at++) {
      state = (state << BUCKETS) | refusals[text[at] & 0xFF];
    }
    for (int at = from; at < limit; at += 2) {
      long first = refusals[text[at + DEPTH - 1] & 0xFF];
      long second = refusals[text[at + DEPTH] & 0xFF];
      state = (state << (2 * BUCKETS)) | ((first << BUCKETS) | second);
      // The top byte holds the buckets that refuse this position, and the next byte the next one.
      long accepted = ~state >>> (Long.SIZE - 2 * BUCKETS);
      if (accepted != 0) {
        long bits = (accepted > 0xFF ? 1 : 0) | ((accepted & 0xFF) != 0 && at + 1 < limit ? 2 : 0);
        if (batch.add(at, bits)) {
          return Math.min(limit, at + 2);
        }
      }
    }
    return limit;
  }

  @Override
  public Table explain() {
    List<String> columns = new ArrayList<>(List.of("bucket"));
    int[] probes =
        IntStream.range(0, PROBES)
            .boxed()
            .collect(Collectors.toMap(k -> offsets[k], k -> k, Math::min, TreeMap::new))
            .values()
            .stream()
            .mapToInt(k -> k)
            .toArray();
    Arrays.stream(probes).forEach(k -> columns.add("offset " + offsets[k]));
    List<List<?>> rows = new ArrayList<>();
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      List<Object> row = new ArrayList<>(List.of(bucket));
      for (int k : probes) {
        row.add(accepted(tables[k], bucket));
      }
      if (!row.contains("")) {
        rows.add(row);
      }
    }
    return new Table("bytes that each bucket accepts", columns, rows);
  }

  private static String accepted(byte[] table, int bucket) {
    List<String> symbols =
        IntStream.range(0, table.length)
            .filter(symbol -> (table[symbol] & (1 << bucket)) != 0)
            .mapToObj(Exhibit::label)
            .toList();
    return symbols.size() == table.length ? "any" : String.join(" ", symbols);
  }
}
