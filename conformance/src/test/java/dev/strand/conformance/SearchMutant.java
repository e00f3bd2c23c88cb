package dev.strand.conformance;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import dev.strand.api.SearchAlgorithm;
import java.util.Arrays;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;

/** Textbook searches, each with one mistake. */
record SearchMutant(Fault fault) implements SearchAlgorithm {
  enum Fault {
    BRUTE_FORCE_MISSES_THE_LAST_WINDOW("matches", 3),
    BRUTE_FORCE_IGNORES_FROM("matches", 3),
    BRUTE_FORCE_IGNORES_TO("matches", 3),
    BRUTE_FORCE_REPORTS_OFFSETS_FROM_THE_RANGE("matches", 4),
    BRUTE_FORCE_COMPARES_ONLY_64_BYTES("matches", 131),
    BRUTE_FORCE_GOES_ON_AFTER_FALSE("early-stop", 4),
    BRUTE_FORCE_REPORTS_FOR_EVER("matches", 3),
    BRUTE_FORCE_KEEPS_THE_PATTERN("pattern-kept", 3),
    BRUTE_FORCE_KEEPS_THE_TEXT("text-kept", 2),
    BRUTE_FORCE_LEAVES_A_SENTINEL("matches", 3),
    BRUTE_FORCE_PREPARES_THE_WHOLE_TEXT("prepare", 3),
    KMP_RESTARTS_AFTER_A_MATCH("matches", 6),
    KMP_FALLS_BACK_ONCE_IN_THE_TABLE("matches", 14),
    KMP_FALLS_BACK_TO_ZERO_IN_THE_TABLE("matches", 18),
    KMP_KEEPS_BORDERS_IN_BYTES("matches", 270),
    KMP_CARRIES_ITS_STATE_OVER("reuse", 6),
    KMP_SHARES_ITS_STATE("threads", 12),
    HORSPOOL_INDEXES_BY_SIGNED_BYTE("matches", 3),
    HORSPOOL_SKIPS_THE_MATCH("matches", 6),
    HORSPOOL_SHIFTS_BY_THE_FIRST_OCCURRENCE("matches", 8),
    SHIFT_AND_OVERFLOWS_ITS_WORD("matches", 131),
    RABIN_KARP_TRUSTS_997("matches", 140),
    RABIN_KARP_TRUSTS_A_MERSENNE_PRIME("matches", 30),
    RABIN_KARP_TRUSTS_A_BILLION_AND_SEVEN("matches", 30),
    RABIN_KARP_TRUSTS_AN_UNUSUAL_PRIME("matches", 140),
    RABIN_KARP_TRUSTS_18_BITS("matches", 140),
    RABIN_KARP_GOES_NEGATIVE("matches", 20),
    RABIN_KARP_TRUSTS_32_BITS("matches", 260),
    RABIN_KARP_TRUSTS_64_BITS("matches", Mutant.LARGE);

    final String check;
    final int size;

    Fault(String check, int size) {
      this.check = check;
      this.size = size;
    }
  }

  static Stream<Mutant> all() {
    return Arrays.stream(Fault.values())
        .map(f -> new Mutant(f.name(), new SearchMutant(f), f.check, f.size));
  }

  @Override
  public String name() {
    return "mutant";
  }

  @Override
  public Finder compile(byte[] given) {
    byte[] pattern = fault == Fault.BRUTE_FORCE_KEEPS_THE_PATTERN ? given : given.clone();
    return switch (fault) {
      case SHIFT_AND_OVERFLOWS_ITS_WORD -> shiftAnd(pattern);
      case RABIN_KARP_TRUSTS_997 -> rabinKarp(pattern, 256, hash -> Math.floorMod(hash, 997));
      case RABIN_KARP_TRUSTS_A_MERSENNE_PRIME ->
          rabinKarp(pattern, 256, hash -> Math.floorMod(hash, Integer.MAX_VALUE));
      case RABIN_KARP_TRUSTS_A_BILLION_AND_SEVEN ->
          rabinKarp(pattern, 257, hash -> Math.floorMod(hash, 1_000_000_007));
      case RABIN_KARP_TRUSTS_AN_UNUSUAL_PRIME ->
          rabinKarp(pattern, 911, hash -> Math.floorMod(hash, 10_007));
      case RABIN_KARP_TRUSTS_18_BITS ->
          rabinKarp(pattern, 1237, hash -> Math.floorMod(hash, 262_139));
      case RABIN_KARP_GOES_NEGATIVE -> rabinKarp(pattern, 256, hash -> hash % 1_000_000_000_039L);
      case RABIN_KARP_TRUSTS_32_BITS -> rabinKarp(pattern, 16_777_619, hash -> (int) hash);
      case RABIN_KARP_TRUSTS_64_BITS -> rabinKarp(pattern, 1_099_511_628_211L, hash -> hash);
      default ->
          fault.name().startsWith("KMP")
              ? kmp(pattern)
              : fault.name().startsWith("HORSPOOL")
                  ? horspool(pattern)
                  : new BruteForce(pattern, fault);
    };
  }

  private static final class BruteForce implements Finder {
    private final byte[] pattern;
    private final Fault fault;
    private byte[] kept;

    BruteForce(byte[] pattern, Fault fault) {
      this.pattern = pattern;
      this.fault = fault;
    }

    @Override
    public void find(byte[] text, int from, int to, MatchSink sink) {
      kept = fault == Fault.BRUTE_FORCE_KEEPS_THE_TEXT ? text : kept;
      int m = pattern.length;
      int compared = fault == Fault.BRUTE_FORCE_COMPARES_ONLY_64_BYTES ? Math.min(m, 64) : m;
      int last = (fault == Fault.BRUTE_FORCE_IGNORES_TO ? text.length : to) - m;
      last -= fault == Fault.BRUTE_FORCE_MISSES_THE_LAST_WINDOW ? 1 : 0;
      int base = fault == Fault.BRUTE_FORCE_REPORTS_OFFSETS_FROM_THE_RANGE ? from : 0;
      for (int at = fault == Fault.BRUTE_FORCE_IGNORES_FROM ? 0 : from; at <= last; at++) {
        if (Arrays.equals(pattern, 0, compared, text, at, at + compared)) {
          if (!sink.accept(at - base, at + m - base, 0)
              && fault != Fault.BRUTE_FORCE_GOES_ON_AFTER_FALSE) {
            return;
          }
          while (fault == Fault.BRUTE_FORCE_REPORTS_FOR_EVER) {
            sink.accept(at, at + m, 0);
          }
        }
      }
      if (fault == Fault.BRUTE_FORCE_LEAVES_A_SENTINEL && to < text.length) {
        text[to] = pattern[0];
      }
    }

    @Override
    public PreparedSearch prepare(byte[] text, int from, int to) {
      return Finder.super.prepare(
          text, fault == Fault.BRUTE_FORCE_PREPARES_THE_WHOLE_TEXT ? 0 : from, to);
    }
  }

  private Finder kmp(byte[] pattern) {
    int[] border = new int[pattern.length];
    for (int at = 1, k = 0; at < pattern.length; at++) {
      while (k > 0 && pattern[at] != pattern[k]) {
        k = fault == Fault.KMP_FALLS_BACK_TO_ZERO_IN_THE_TABLE ? 0 : border[k - 1];
        if (fault == Fault.KMP_FALLS_BACK_ONCE_IN_THE_TABLE) {
          break;
        }
      }
      k += pattern[at] == pattern[k] ? 1 : 0;
      border[at] = fault == Fault.KMP_KEEPS_BORDERS_IN_BYTES ? k & 0x7F : k;
    }
    int[] field = {0};
    return (text, from, to, sink) -> {
      int[] k =
          fault == Fault.KMP_SHARES_ITS_STATE || fault == Fault.KMP_CARRIES_ITS_STATE_OVER
              ? field
              : new int[1];
      k[0] = fault == Fault.KMP_CARRIES_ITS_STATE_OVER ? k[0] : 0;
      for (int at = from; at < to; at++) {
        while (k[0] > 0 && text[at] != pattern[k[0]]) {
          k[0] = border[k[0] - 1];
        }
        if (text[at] == pattern[k[0]] && ++k[0] == pattern.length) {
          k[0] = fault == Fault.KMP_RESTARTS_AFTER_A_MATCH ? 0 : border[k[0] - 1];
          if (!sink.accept(at + 1 - pattern.length, at + 1, 0)) {
            return;
          }
        }
      }
    };
  }

  private Finder horspool(byte[] pattern) {
    int m = pattern.length;
    int mask = fault == Fault.HORSPOOL_INDEXES_BY_SIGNED_BYTE ? -1 : 0xFF;
    int[] shifts = new int[256];
    Arrays.fill(shifts, m);
    for (int at = 0; at < m - 1; at++) {
      if (shifts[pattern[at] & mask] == m
          || fault != Fault.HORSPOOL_SHIFTS_BY_THE_FIRST_OCCURRENCE) {
        shifts[pattern[at] & mask] = m - 1 - at;
      }
    }
    return (text, from, to, sink) -> {
      for (int at = from; at + m <= to; ) {
        boolean hit = Arrays.equals(pattern, 0, m, text, at, at + m);
        if (hit && !sink.accept(at, at + m, 0)) {
          return;
        }
        at += hit && fault == Fault.HORSPOOL_SKIPS_THE_MATCH ? m : shifts[text[at + m - 1] & mask];
      }
    };
  }

  private static Finder shiftAnd(byte[] pattern) {
    long[] masks = new long[256];
    for (int at = 0; at < pattern.length; at++) {
      masks[pattern[at] & 0xFF] |= 1L << at;
    }
    return (text, from, to, sink) -> {
      long state = 0;
      for (int at = from; at < to; at++) {
        state = (state << 1 | 1) & masks[text[at] & 0xFF];
        if ((state & 1L << (pattern.length - 1)) != 0
            && !sink.accept(at + 1 - pattern.length, at + 1, 0)) {
          return;
        }
      }
    };
  }

  /** Reports each window whose hash equals the pattern's. */
  static Finder rabinKarp(byte[] pattern, long base, LongUnaryOperator reduce) {
    int m = pattern.length;
    long sum = 0;
    long power = 1;
    for (byte symbol : pattern) {
      sum = reduce.applyAsLong(sum * base + (symbol & 0xFF));
      power = reduce.applyAsLong(power * base);
    }
    long wanted = sum;
    long leaving = power;
    return (text, from, to, sink) -> {
      long hash = 0;
      for (int at = from; at < to; at++) {
        long old = at - m < from ? 0 : text[at - m] & 0xFF;
        hash = reduce.applyAsLong(hash * base + (text[at] & 0xFF) - old * leaving);
        if (at + 1 - m >= from && hash == wanted && !sink.accept(at + 1 - m, at + 1, 0)) {
          return;
        }
      }
    };
  }
}
