package dev.strand.conformance;

import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.SearchAlgorithm;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Boyer and Moore's search, which takes a large text in blocks, with one mistake or, given null,
 * none.
 */
record SkipMutant(Fault fault) implements SearchAlgorithm {
  enum Fault {
    GOOD_SUFFIX_IGNORES_PREFIXES("matches", 12),
    GOOD_SUFFIX_TAKES_THE_LEFTMOST_COPY("matches", 16),
    BAD_CHARACTER_SHIFTS_ONE_TOO_FAR("matches", 8),
    TABLE_HOLDS_ONLY_ASCII("matches", 3),
    TABLE_IS_KEPT_IN_THE_ALGORITHM("reuse", 8),
    PEEKS_PAST_THE_WINDOW("matches", 3),
    BLOCKS_DO_NOT_OVERLAP("matches", Mutant.LARGE),
    BLOCKS_GO_ON_AFTER_FALSE("early-stop", Mutant.LARGE);

    final String check;
    final int size;
    final int[] field = new int[256];

    Fault(String check, int size) {
      this.check = check;
      this.size = size;
    }
  }

  private static final int BLOCK = 1 << 20;

  static Stream<Mutant> all() {
    return Arrays.stream(Fault.values())
        .map(f -> new Mutant(f.name(), new SkipMutant(f), f.check, f.size));
  }

  @Override
  public String name() {
    return "mutant";
  }

  @Override
  public Finder compile(byte[] given) {
    byte[] pattern = given.clone();
    int[] last =
        fault == Fault.TABLE_IS_KEPT_IN_THE_ALGORITHM
            ? fault.field
            : new int[fault == Fault.TABLE_HOLDS_ONLY_ASCII ? 128 : 256];
    Arrays.fill(last, -1);
    for (int at = 0; at < pattern.length; at++) {
      last[pattern[at] & 0xFF] = at;
    }
    int[] suffix = new int[pattern.length + 1];
    Arrays.setAll(suffix, start -> goodSuffix(pattern, start));
    int overlap = fault == Fault.BLOCKS_DO_NOT_OVERLAP ? 0 : pattern.length - 1;
    return (text, from, to, sink) -> {
      for (int at = from; at < to; at += BLOCK) {
        if (!scan(pattern, last, suffix, text, at, Math.min(to, at + BLOCK + overlap), sink)
            && fault != Fault.BLOCKS_GO_ON_AFTER_FALSE) {
          return;
        }
      }
    };
  }

  /** Returns the least shift that agrees with the pattern's bytes from {@code start} on. */
  private int goodSuffix(byte[] pattern, int start) {
    int m = pattern.length;
    int best = m;
    for (int shift = m - 1; shift > 0; shift--) {
      int first = Math.max(start, shift);
      if ((shift <= start || fault != Fault.GOOD_SUFFIX_IGNORES_PREFIXES)
          && Arrays.equals(pattern, first, m, pattern, first - shift, m - shift)) {
        best = shift;
        if (fault == Fault.GOOD_SUFFIX_TAKES_THE_LEFTMOST_COPY && start < m && shift <= start) {
          break;
        }
      }
    }
    return best;
  }

  private boolean scan(
      byte[] pattern, int[] last, int[] suffix, byte[] text, int from, int to, MatchSink sink) {
    int m = pattern.length;
    for (int at = from; at + m <= to; ) {
      int j = m - 1;
      while (j >= 0 && pattern[j] == text[at + j]) {
        j--;
      }
      if (j < 0 && !sink.accept(at, at + m, 0)) {
        return false;
      }
      int shift = j < 0 ? 1 : j - last[text[at + j] & 0xFF];
      if (fault == Fault.PEEKS_PAST_THE_WINDOW) {
        // Sunday's rule, without its test for the last window.
        shift = m - last[text[at + m] & 0xFF];
      }
      at +=
          Math.max(
              suffix[j + 1], shift + (fault == Fault.BAD_CHARACTER_SHIFTS_ONE_TOO_FAR ? 1 : 0));
    }
    return true;
  }
}
