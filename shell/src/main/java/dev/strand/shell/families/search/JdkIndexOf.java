package dev.strand.shell.families.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;

/** {@link String#indexOf(String, int)}, again from each match. */
public final class JdkIndexOf implements SearchAlgorithm {
  @Override
  public String name() {
    return "jdk-indexof";
  }

  @Override
  public String summary() {
    return "String.indexOf, which the JVM replaces with vector instructions. Comparisons make the"
        + " String before the clock starts.";
  }

  @Override
  public Costs costs() {
    return new Costs("nm", "n", "n");
  }

  @Override
  public Finder compile(byte[] pattern) {
    String needle = new String(pattern, ISO_8859_1);
    return (Latin1Finder)
        (haystack, offset, sink) -> {
          int at = Latin1Finder.next(haystack, needle, 0);
          while (at >= 0 && sink.accept(offset + at, offset + at + needle.length(), 0)) {
            at = Latin1Finder.next(haystack, needle, at + 1);
          }
        };
  }
}
