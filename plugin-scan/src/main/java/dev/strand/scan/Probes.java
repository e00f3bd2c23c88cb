package dev.strand.scan;

import dev.strand.api.Exhibit;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.List;

/**
 * The eight bytes of a pattern that a filter compares. A shorter pattern repeats some.
 *
 * @param offsets their places in the pattern, the most telling first
 * @param distinct how many come before the repeats
 */
record Probes(int[] offsets, byte[] symbols, int distinct) {
  static final int COUNT = 8;

  /** Picks rare bytes, and prefers those that are neither beside nor equal to one picked before. */
  static Probes of(byte[] pattern) {
    int[] offsets = new int[COUNT];
    byte[] symbols = new byte[COUNT];
    for (int k = 0; k < COUNT; k++) {
      int least = Integer.MAX_VALUE;
      for (int j = 0; j < pattern.length; j++) {
        int cost = ByteFrequency.of(pattern[j]);
        for (int earlier = 0; earlier < k; earlier++) {
          int distance = Math.abs(offsets[earlier] - j);
          if (distance == 0) {
            cost = Integer.MAX_VALUE;
            break;
          }
          cost *= (distance < 3 ? 2 : 1) * (symbols[earlier] == pattern[j] ? 3 : 1);
        }
        if (cost < least) {
          least = cost;
          offsets[k] = j;
        }
      }
      symbols[k] = pattern[offsets[k]];
    }
    return new Probes(offsets, symbols, Math.min(COUNT, pattern.length));
  }

  /** Tells whether the text has all the bytes when the pattern starts at {@code at}. */
  boolean agree(byte[] text, int at) {
    int k = 0;
    while (k < distinct && text[at + offsets[k]] == symbols[k]) {
      k++;
    }
    return k == distinct;
  }

  Table explain(String title) {
    List<List<?>> rows = new ArrayList<>();
    for (int k = 0; k < distinct; k++) {
      rows.add(List.of(offsets[k], Exhibit.label(symbols[k])));
    }
    return new Table(title, List.of("offset", "byte"), rows);
  }
}
