package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.strand.api.Finder;
import dev.strand.api.Graph;
import dev.strand.api.RegexAlgorithm;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.List;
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

  static List<String> chosen(Finder finder, String part) {
    return ((Table) finder.explain().get(0))
        .rows().stream()
            .filter(row -> row.get(0).equals(part))
            .map(row -> row.get(1).toString())
            .toList();
  }
}
