package dev.strand.trie;

import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Algorithm;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.conformance.Conformance;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ListedAlgorithmsTest {
  static Stream<Algorithm> listed() {
    return ServiceLoader.load(Algorithm.class).stream().map(ServiceLoader.Provider::get);
  }

  @Test
  void listsEveryAlgorithm() {
    assertThat(listed().map(Algorithm::name))
        .containsExactlyInAnyOrder(
            ("art tst r-way-trie bst red-black linear-probing aho-corasick hashed-shift-or"
                    + " repeats palindromes")
                .split(" "));
  }

  @ParameterizedTest
  @MethodSource("listed")
  void conforms(Algorithm algorithm) {
    Conformance.assertConforms(algorithm);
  }

  @Test
  void theCompactFormOfAhoCorasickConforms() {
    Conformance.assertConforms(
        new MultiSearchAlgorithm() {
          @Override
          public String name() {
            return "compact";
          }

          @Override
          public Finder compile(List<byte[]> patterns) {
            return AhoCorasick.compile(patterns, 256);
          }
        });
  }
}
