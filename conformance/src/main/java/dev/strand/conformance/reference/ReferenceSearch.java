package dev.strand.conformance.reference;

import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;

/** Morris and Pratt's search (1970): n + m steps on any input. */
public final class ReferenceSearch implements SearchAlgorithm {
  @Override
  public String name() {
    return "reference-search";
  }

  @Override
  public Finder compile(byte[] given) {
    byte[] pattern = given.clone();
    int[] border = new int[pattern.length + 1];
    border[0] = -1;
    for (int at = 0; at < pattern.length; at++) {
      border[at + 1] = extend(pattern, border, border[at], pattern[at]);
    }
    return (text, from, to, sink) -> {
      int matched = 0;
      for (int at = from; at < to; at++) {
        matched = extend(pattern, border, matched, text[at]);
        if (matched == pattern.length && !sink.accept(at + 1 - matched, at + 1, 0)) {
          return;
        }
      }
    };
  }

  private static int extend(byte[] pattern, int[] border, int matched, byte next) {
    while (matched >= 0 && (matched == pattern.length || pattern[matched] != next)) {
      matched = border[matched];
    }
    return matched + 1;
  }
}
