package dev.strand.regex;

import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.api.SearchAlgorithm;
import java.util.Arrays;
import java.util.List;

/** Stand-ins for other plugins' algorithms, listed for {@link java.util.ServiceLoader}. */
public final class PlainServices {
  private PlainServices() {}

  /** Tries every pattern at every end. */
  public static final class Multi implements MultiSearchAlgorithm {
    @Override
    public String name() {
      return "plain-multi";
    }

    @Override
    public Finder compile(List<byte[]> patterns) {
      return (text, from, to, sink) -> {
        for (int end = from + 1; end <= to; end++) {
          // Ties may come in any order, so they come in the least convenient one.
          for (int index = patterns.size() - 1; index >= 0; index--) {
            byte[] pattern = patterns.get(index);
            int start = end - pattern.length;
            if (start >= from
                && text[start] == pattern[0]
                && Arrays.equals(text, start, end, pattern, 0, pattern.length)
                && !sink.accept(start, end, index)) {
              return;
            }
          }
        }
      };
    }
  }

  /** Takes any pattern. */
  public static class Single implements SearchAlgorithm {
    @Override
    public String name() {
      return "plain-search";
    }

    @Override
    public Finder compile(byte[] pattern) {
      return new Multi().compile(List.of(pattern));
    }
  }

  /** Outranks the others, but takes only short patterns. */
  public static final class Picky extends Single {
    @Override
    public String name() {
      return "picky-search";
    }

    @Override
    public int ranking() {
      return 5;
    }

    @Override
    public Finder compile(byte[] pattern) {
      if (pattern.length > 3) {
        throw new DeclinedException("the limit is 3 bytes");
      }
      return super.compile(pattern);
    }
  }
}
