package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Algorithm;
import dev.strand.api.Finder;
import dev.strand.api.Graph;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import dev.strand.api.RegexAlgorithm;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class HybridTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          (?m)Holmes => literals alone => plain-search => Holmes
          cat => literals alone => picky-search => cat
          gr[ae]y|colou?r => literals alone => plain-multi => gray grey colour color
          (?i)ok => literals alone => plain-multi => OK Ok O\u212A oK ok o\u212A
          Error:\\d+ => prefix => plain-search => Error:
          \\w+@example\\.\\w+ => inner => plain-search => @example.
          (\\w+)(\\.java)\\b => inner => plain-search => .java
          \\w+Exception|\\d+KiB => inner => plain-multi => Exception KiB
          """)
  void choosesTheLiteralsThatEveryMatchHas(
      String regex, String strategy, String service, String literals) {
    Finder finder = new Hybrid().compile(regex);
    assertThat(chosen(finder, "strategy").get(0)).startsWith(strategy);
    assertThat(chosen(finder, "service")).containsExactly(service);
    assertThat(chosen(finder, "literal")).containsExactly(literals.split(" "));
  }

  @Test
  void withoutLiteralsItScansForTheFirstBytes() {
    Finder finder = new Hybrid().compile("[a-z][^\\x00-/:-\\x{10FFFF}A][A-Za-z]{8}");
    assertThat(chosen(finder, "byte 1")).containsExactly("a-z");
    assertThat(chosen(finder, "byte 3")).containsExactly("A-Z a-z");
  }

  @Test
  void theGraphIsTheNfaThatRuns() {
    Graph graph = (Graph) new Nfa().compile("(a|é)+$").explain().get(0);
    assertThat(graph.edges())
        .extracting(edge -> edge.from() + " " + edge.label() + " " + edge.to())
        .containsExactly(
            "0 open 1 1",
            "1 choice 1 2",
            "1 choice 2 3",
            "2 a 4",
            "3 \\xC3 5",
            "4 close 1 6",
            "5 \\xA9 4",
            "6 choice 1 0",
            "6 choice 2 7",
            "7 \\z 8");
    assertThat(graph.nodes())
        .filteredOn(Graph.Node::accepting)
        .containsExactly(graph.nodes().get(8));
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void oneFinderServesManyThreadsALineAtATime(RegexAlgorithm engine) {
    Finder finder = engine.compile("\\d+px");
    assertThat(
            IntStream.range(0, 20_000)
                .parallel()
                .filter(
                    i -> {
                      byte[] line = ("px " + i + "px").getBytes(UTF_8);
                      return !Engines.spans(finder, line).equals(List.of(3, line.length));
                    }))
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void aSinkMayUseTheSameFinderAndStopTheSearch(RegexAlgorithm engine) {
    Finder finder = engine.compile("Q[ab]");
    byte[] text = "Qa Qb Qa".getBytes(UTF_8);
    List<Integer> seen = new ArrayList<>();
    finder.find(
        text,
        0,
        text.length,
        (start, end, pattern) ->
            seen.addAll(Engines.spans(finder, text, start, end)) && start == 0);
    assertThat(seen).containsExactly(0, 2, 3, 5);
  }

  @Test
  void aServiceIsKeptWhereItsLiteralIsRareAndLeftWhereItIsEverywhere() {
    byte[] rare = ("y".repeat(5000) + "Q1").repeat(100).getBytes(UTF_8);
    byte[] common = "Q ".repeat(250_000).getBytes(UTF_8);
    Watched service = new Watched();
    Finder finder = new Hybrid(service).compile("Q1\\d*");

    assertThat(Engines.count(finder, rare)).isEqualTo(100);
    assertThat(service.reported).isEqualTo(100);

    Watched swamped = new Watched();
    assertThat(Engines.count(new Hybrid(swamped).compile("Q\\pL"), common)).isZero();
    assertThat(swamped.reported).isBetween(1, 250_000 / 10);
  }

  @Test
  void preparingASearchPreparesTheService() {
    Watched service = new Watched();
    byte[] text = "a Q".getBytes(UTF_8);
    PreparedSearch search = new Hybrid(service).compile("Q").prepare(text, 0, text.length);
    assertThat(service.prepared).isTrue();
    assertThat(service.reported).isZero();
    List<Integer> starts = new ArrayList<>();
    search.run((start, end, pattern) -> starts.add(start));
    assertThat(starts).containsExactly(2);
  }

  /** Lends the plain algorithms as if they were the best, and notes how they are used. */
  private static final class Watched implements Services {
    private final Services plain = new ClassPathServices(Watched.class.getClassLoader());
    int reported;
    boolean prepared;

    @Override
    public <A extends Algorithm> Compiled best(Class<A> family, Function<A, Finder> compile) {
      Finder finder = Objects.requireNonNull(plain.best(family, compile)).finder();
      Finder watching =
          new Finder() {
            @Override
            public void find(byte[] text, int from, int to, MatchSink sink) {
              finder.find(
                  text,
                  from,
                  to,
                  (start, end, index) -> ++reported > 0 && sink.accept(start, end, index));
            }

            @Override
            public PreparedSearch prepare(byte[] text, int from, int to) {
              prepared = true;
              return Finder.super.prepare(text, from, to);
            }
          };
      return new Compiled("watched", 100, watching, () -> false);
    }
  }

  static List<String> chosen(Finder finder, String part) {
    return ((Table) finder.explain().get(0))
        .rows().stream()
            .filter(row -> row.get(0).equals(part))
            .map(row -> row.get(1).toString())
            .toList();
  }
}
