package dev.strand.conformance;

import dev.strand.api.CompressionAlgorithm;
import dev.strand.api.SymbolTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Short listings that each have one well-known mistake. */
final class ListingMutants {
  private ListingMutants() {}

  static Stream<Mutant> all() {
    byte[][][] shared = new byte[1][][];
    return Stream.of(
        new Mutant("LSD_ASSUMES_ONE_LENGTH", sort(ListingMutants::lsd), "order", 3),
        new Mutant(
            "MERGE_TAKES_THE_RIGHT_KEY_ON_A_TIE",
            sort(keys -> mergesort(keys, new byte[1][][], 0)),
            "stability",
            2),
        new Mutant(
            "MERGE_SHARES_ITS_SPARE_ARRAY",
            sort(keys -> mergesort(keys, shared, 1)),
            "threads",
            Mutant.LARGE),
        new Mutant(
            "QUICKSORT_CLAIMS_TO_BE_STABLE",
            sort(keys -> quicksort(keys, 0, keys.length)),
            "stability",
            3),
        new Mutant("PROBING_LEAVES_A_HOLE", new Probing(), "operations", 40),
        new Mutant("RUN_LENGTH_OVERFLOWS_ITS_COUNT", new RunLength(256, false), "round-trip", 256),
        new Mutant("RUN_LENGTH_READS_A_SIGNED_COUNT", new RunLength(255, true), "round-trip", 128));
  }

  /** Returns a sort that claims to be stable. */
  private static Sound.Sort sort(Consumer<byte[][]> listing) {
    return new Sound.Sort() {
      @Override
      public void sort(byte[][] keys) {
        listing.accept(keys);
      }
    };
  }

  private static void lsd(byte[][] keys) {
    for (int depth = keys.length == 0 ? 0 : keys[0].length; depth > 0; depth--) {
      int at = depth - 1;
      Arrays.sort(keys, Comparator.comparingInt(key -> key[at] & 0xFF));
    }
  }

  /** Takes the left key when it compares below {@code limit}, which is rightly 1. */
  private static void mergesort(byte[][] keys, byte[][][] spare, int limit) {
    for (int width = 1; width < keys.length; width *= 2) {
      spare[0] = keys.clone();
      // Lets another thread in even where there is only one processor.
      Thread.yield();
      for (int from = 0; from + width < keys.length; from += 2 * width) {
        int middle = from + width;
        int to = Math.min(keys.length, middle + width);
        for (int at = from, left = from, right = middle; at < to; at++) {
          boolean takeLeft =
              right == to
                  || (left < middle
                      && Arrays.compareUnsigned(spare[0][left], spare[0][right]) < limit);
          keys[at] = spare[0][takeLeft ? left++ : right++];
        }
      }
    }
  }

  private static void quicksort(byte[][] keys, int from, int to) {
    if (to - from > 1) {
      Collections.swap(Arrays.asList(keys), (from + to) / 2, to - 1);
      int split = from;
      for (int at = from; at < to; at++) {
        if (Arrays.compareUnsigned(keys[at], keys[to - 1]) <= 0) {
          Collections.swap(Arrays.asList(keys), at, split++);
        }
      }
      quicksort(keys, from, split - 1);
      quicksort(keys, split, to);
    }
  }

  /** Finds keys through a hash table whose removal does not close the gap that it makes. */
  private static final class Probing extends Sound.Tree {
    @Override
    public <V> SymbolTable<V> create() {
      return new Sound.TreeTable<>() {
        private final byte[][] slots = new byte[1 << 13][];

        private int slot(byte[] key) {
          int at = Math.floorMod(Arrays.hashCode(key), slots.length);
          while (slots[at] != null && !Arrays.equals(slots[at], key)) {
            at = (at + 1) % slots.length;
          }
          return at;
        }

        @Override
        public V put(byte[] key, V value) {
          slots[slot(key)] = key.clone();
          return super.put(key, value);
        }

        @Override
        public V get(byte[] key) {
          return slots[slot(key)] == null ? null : super.get(key);
        }

        @Override
        public V remove(byte[] key) {
          slots[slot(key)] = null;
          return super.remove(key);
        }
      };
    }
  }

  /** Pairs of a count and a byte; right if the longest run is 255 and the count is not signed. */
  record RunLength(int longest, boolean signed) implements CompressionAlgorithm {
    @Override
    public String name() {
      return "run-length";
    }

    @Override
    public void compress(InputStream in, OutputStream out) throws IOException {
      for (int next = in.read(); next >= 0; ) {
        int symbol = next;
        int count = 0;
        for (; next == symbol && count < longest; next = in.read()) {
          count++;
        }
        out.write(count);
        out.write(symbol);
      }
    }

    @Override
    public void expand(InputStream in, OutputStream out) throws IOException {
      for (int count = in.read(); count >= 0; count = in.read()) {
        int symbol = in.read();
        for (int left = signed ? (byte) count : count; left > 0; left--) {
          out.write(symbol);
        }
      }
    }
  }
}
