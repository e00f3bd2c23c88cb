package dev.strand.shell.baseline;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import dev.strand.api.SearchAlgorithm;

/**
 * {@link String#indexOf(String, int)} on a Latin-1 view of the bytes. That is the form in which the
 * JDK's intrinsic is fastest, and its indexes are byte offsets.
 */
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
    return new Finder() {
      @Override
      public void find(byte[] text, int from, int to, MatchSink sink) {
        prepare(text, from, to).run(sink);
      }

      @Override
      public PreparedSearch prepare(byte[] text, int from, int to) {
        String haystack = new String(text, from, to - from, ISO_8859_1);
        return sink -> {
          int at = haystack.indexOf(needle);
          while (at >= 0 && sink.accept(from + at, from + at + needle.length(), 0)) {
            at = haystack.indexOf(needle, at + 1);
          }
        };
      }
    };
  }
}
