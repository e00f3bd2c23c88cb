package dev.strand.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strand.api.Algorithm;
import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.api.RegexAlgorithm;
import dev.strand.api.SearchAlgorithm;
import dev.strand.api.SymbolTable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UnprovenTest {
  @ParameterizedTest
  @MethodSource("idlers")
  void answeringOnlyWhatTakesNoWorkProvesNothing(Algorithm idler) {
    Verdict verdict = Conformance.verify(idler, Depth.QUICK, 1);
    assertThat(List.of(verdict.passed(), verdict.failed())).containsExactly(0, 0);
    assertThat(verdict.note())
        .startsWith("answered no case that takes any work")
        .endsWith("typically: not today");
  }

  @Test
  void anUnprovenAlgorithmFailsTheAssertion() {
    assertThatThrownBy(() -> Conformance.assertConforms(new Multi("idler")))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("is not shown to work");
  }

  static Stream<Algorithm> idlers() {
    return Stream.of(
        new Search("idler"),
        new Multi("idler"),
        new Regex("idler"),
        new Sort(),
        new Tree(),
        new Codec());
  }

  private static void declineIf(boolean work) {
    if (work) {
      throw new DeclinedException("not today");
    }
  }

  private record Search(String name) implements SearchAlgorithm {
    @Override
    public Finder compile(byte[] pattern) {
      return (text, from, to, sink) -> declineIf(to - from >= pattern.length);
    }
  }

  private record Multi(String name) implements MultiSearchAlgorithm {
    @Override
    public Finder compile(List<byte[]> patterns) {
      declineIf(!patterns.isEmpty());
      return (text, from, to, sink) -> {};
    }
  }

  /** Passes the check of bad syntax, and names a dialect to be let off the rest. */
  private record Regex(String name) implements RegexAlgorithm {
    @Override
    public Finder compile(String regex) {
      declineIf(!regex.contains("("));
      throw new PatternSyntaxException("no groups", regex, 0);
    }

    @Override
    public String dialect() {
      return "has no groups";
    }
  }

  private static final class Sort extends Sound.Sort {
    @Override
    public void sort(byte[][] keys) {
      declineIf(keys.length > 1);
    }
  }

  private static final class Tree extends Sound.Tree {
    @Override
    public <V> SymbolTable<V> create() {
      return new Sound.TreeTable<>() {
        @Override
        public V put(byte[] key, V value) {
          throw new DeclinedException("not today");
        }
      };
    }
  }

  private static final class Codec extends Sound.Gzip {
    @Override
    public void compress(InputStream in, OutputStream out) throws IOException {
      declineIf(in.read() >= 0);
      super.compress(in, out);
    }
  }
}
