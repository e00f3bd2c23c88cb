package dev.strand.scan.filter;

import dev.strand.api.Exhibit;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set of patterns, dealt into eight buckets, one for each bit of a byte. A match can start only
 * where one bucket accepts the text's byte at every offset.
 *
 * @param tables for each offset, by byte: the buckets that accept it
 * @param frequencies a guess at each byte's share of the text
 */
public record Buckets(byte[][] tables, double[] frequencies) {
  public static final int COUNT = Byte.SIZE;

  /** A set's filters test no offset past so many. */
  public static final int WINDOW = 16;

  /** The bytes of pattern that weigh as much as {@link ByteWeights}'s guesses. */
  private static final double SMALL_SAMPLE = 200;

  public static Buckets of(byte[]... patterns) {
    return new Buckets(tablesByOffset(patterns), frequencies(patterns));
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
        int bit = 1 << (rank * COUNT / sorted.length);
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
      int byLength = Math.min(a.length, Shuffles.COUNT) - Math.min(b.length, Shuffles.COUNT);
      return byLength != 0 ? byLength : Arrays.compareUnsigned(a, b);
    }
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
    boolean ascii = Arrays.equals(counts, 0x80, 0x100, new int[0x80], 0, 0x80);
    double[] frequencies = new double[counts.length];
    for (int symbol = 0; symbol < counts.length; symbol++) {
      // The guesses hold for a text in the byte's own script.
      boolean foreign = symbol >= 0x80 && counts[symbol] == 0 && (ascii || symbol >= 0xC0);
      double prior = SMALL_SAMPLE * (foreign ? 0.1 : ByteWeights.of(symbol)) / ByteWeights.SCALE;
      frequencies[symbol] = (prior + counts[symbol]) / total;
    }
    return frequencies;
  }

  /** Shows the tables of the given offsets. */
  public Table explain(int[] offsets) {
    int[] shown = IntStream.of(offsets).sorted().distinct().toArray();
    List<String> columns = new ArrayList<>(List.of("bucket"));
    IntStream.of(shown).forEach(offset -> columns.add("offset " + offset));
    List<List<?>> rows = new ArrayList<>();
    for (int bucket = 0; bucket < COUNT; bucket++) {
      List<Object> row = new ArrayList<>(List.of(bucket));
      for (int offset : shown) {
        row.add(accepted(tables[offset], bucket));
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
