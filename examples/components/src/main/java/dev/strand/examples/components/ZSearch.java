package dev.strand.examples.components;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import org.osgi.service.component.annotations.Component;

/** Gusfield's Z algorithm: what is known to match at one position need not be compared again. */
@Component
public final class ZSearch implements SearchAlgorithm {
  @Override
  public String name() {
    return "z-search";
  }

  @Override
  public String summary() {
    return "Finds how much of the pattern starts at each position, reusing the rightmost match.";
  }

  @Override
  public Costs costs() {
    return new Costs("n", "n", "m");
  }

  @Override
  public Finder compile(byte[] pattern) {
    byte[] wanted = pattern.clone();
    int[] z = selfOverlaps(wanted);
    return (text, from, to, sink) -> {
      // text[left, right) is the prefix of the pattern that reaches furthest.
      int left = from;
      int right = from;
      for (int start = from; start <= to - wanted.length; start++) {
        int length = start < right ? Math.min(z[start - left], right - start) : 0;
        while (length < wanted.length && text[start + length] == wanted[length]) {
          length++;
        }
        if (start + length > right) {
          left = start;
          right = start + length;
        }
        if (length == wanted.length && !sink.accept(start, start + length, 0)) {
          return;
        }
      }
    };
  }

  /** Returns, for each position past the first, how much of the pattern starts again there. */
  private static int[] selfOverlaps(byte[] pattern) {
    int[] z = new int[pattern.length];
    int left = 0;
    for (int at = 1; at < z.length; at++) {
      z[at] = Math.max(0, Math.min(z[at - left], left + z[left] - at));
      while (at + z[at] < z.length && pattern[at + z[at]] == pattern[z[at]]) {
        z[at]++;
      }
      if (at + z[at] > left + z[left]) {
        left = at;
      }
    }
    return z;
  }
}
