package dev.strand.shell.families.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.strand.api.Costs;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import java.util.List;
import java.util.stream.LongStream;

/** What a program without a library does: {@link JdkIndexOf} once for each pattern. */
public final class JdkIndexOfEach implements MultiSearchAlgorithm {
  @Override
  public String name() {
    return "jdk-indexof-each";
  }

  @Override
  public String summary() {
    return "One pass of String.indexOf for each pattern, with the matches then put in order.";
  }

  @Override
  public Costs costs() {
    return new Costs("knm", "kn", "n + matches");
  }

  @Override
  public Finder compile(List<byte[]> patterns) {
    List<String> needles = patterns.stream().map(p -> new String(p, ISO_8859_1)).toList();
    return (Latin1Finder)
        (haystack, offset, sink) -> {
          // A match is its end above its pattern's index, so that matches sort as numbers.
          LongStream.Builder matches = LongStream.builder();
          for (int i = 0; i < needles.size(); i++) {
            String needle = needles.get(i);
            for (int at = Latin1Finder.next(haystack, needle, 0);
                at >= 0;
                at = Latin1Finder.next(haystack, needle, at + 1)) {
              matches.add((long) (offset + at + needle.length()) << 32 | i);
            }
          }
          for (long match : matches.build().sorted().toArray()) {
            int end = (int) (match >>> 32);
            if (!sink.accept(end - needles.get((int) match).length(), end, (int) match)) {
              return;
            }
          }
        };
  }
}
