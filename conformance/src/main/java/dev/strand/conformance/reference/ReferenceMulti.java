package dev.strand.conformance.reference;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.MultiSearchAlgorithm;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * At each end position, reads backwards for as long as some pattern may end with what was read, and
 * looks each such string up in a hash table. Hashes only rule out: every match is compared in full.
 */
public final class ReferenceMulti implements MultiSearchAlgorithm {
  @Override
  public String name() {
    return "reference-multi";
  }

  @Override
  public Finder compile(List<byte[]> patterns) {
    return new SuffixFinder(patterns.stream().map(byte[]::clone).toArray(byte[][]::new));
  }

  private static final class SuffixFinder implements Finder {
    private final byte[][] patterns;
    private final long[] hashes;
    private final int longest;

    /** A bit for the hash of each suffix of each pattern; at most one bit in eight is set. */
    private final BitSet suffixes;

    private final int suffixMask;

    /** Chains of pattern indexes by hash, each ending in -1. */
    private final int[] heads;

    private final int[] next;

    SuffixFinder(byte[][] patterns) {
      this.patterns = patterns;
      long total = Arrays.stream(patterns).mapToLong(pattern -> pattern.length).sum();
      longest = Arrays.stream(patterns).mapToInt(pattern -> pattern.length).max().orElse(0);
      suffixMask = (int) Math.min(1 << 30, Long.highestOneBit(total + 64) * 16) - 1;
      suffixes = new BitSet(suffixMask + 1);
      hashes = new long[patterns.length];
      next = new int[patterns.length];
      heads = new int[Integer.highestOneBit(patterns.length + 1) * 4];
      Arrays.fill(heads, -1);
      for (int index = 0; index < patterns.length; index++) {
        long hash = 0;
        for (int at = patterns[index].length - 1; at >= 0; at--) {
          hash = extend(hash, patterns[index][at]);
          suffixes.set((int) hash & suffixMask);
        }
        hashes[index] = hash;
        next[index] = heads[(int) hash & (heads.length - 1)];
        heads[(int) hash & (heads.length - 1)] = index;
      }
    }

    private static long extend(long hash, byte symbol) {
      long mixed = (hash + symbol + 129) * 0x9E3779B97F4A7C15L;
      return mixed ^ (mixed >>> 32);
    }

    @Override
    public void find(byte[] text, int from, int to, MatchSink sink) {
      for (int end = from + 1; end <= to; end++) {
        long hash = 0;
        for (int start = end - 1; start >= Math.max(from, end - longest); start--) {
          hash = extend(hash, text[start]);
          if (!suffixes.get((int) hash & suffixMask)) {
            break;
          }
          for (int index = heads[(int) hash & (heads.length - 1)];
              index >= 0;
              index = next[index]) {
            if (hashes[index] == hash
                && Arrays.equals(patterns[index], 0, patterns[index].length, text, start, end)
                && !sink.accept(start, end, index)) {
              return;
            }
          }
        }
      }
    }
  }
}
