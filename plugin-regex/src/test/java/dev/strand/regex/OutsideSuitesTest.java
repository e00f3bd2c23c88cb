package dev.strand.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.Gson;
import dev.strand.api.RegexAlgorithm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the public suites and the workloads, from the folders that system properties name. */
class OutsideSuitesTest {
  record Case(
      String name, String pattern, String text, boolean first, List<List<Integer>> matches) {}

  record Workload(String name, String family, String corpus, String pattern, int count) {}

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void passesTheSuitesOfAttAndRe2(RegexAlgorithm engine) throws IOException {
    assertPasses(engine, folder("strand.cases").resolve("regex-att.jsonl"));
    assertPasses(engine, folder("strand.cases").resolve("regex-re2.jsonl"));
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void passesTheUnicodeSuite(RegexAlgorithm engine) throws IOException {
    assertPasses(engine, folder("strand.unicodeCases").resolve("regex-unicode.jsonl"));
  }

  @ParameterizedTest
  @MethodSource(Engines.ALL)
  void givesTheCountsOfTheWorkloads(RegexAlgorithm engine) throws IOException {
    Path corpora = folder("strand.corpora");
    for (Workload workload : read(corpora.resolve("workloads.jsonl"), Workload.class)) {
      if (workload.family().equals("regex")) {
        byte[] text = Files.readAllBytes(corpora.resolve(workload.corpus()));
        assertThat(Engines.count(engine.compile(workload.pattern()), text))
            .as(workload.name())
            .isEqualTo(workload.count());
      }
    }
  }

  private static void assertPasses(RegexAlgorithm engine, Path suite) throws IOException {
    for (Case test : read(suite, Case.class)) {
      List<Integer> spans = Engines.spans(engine, test.pattern(), test.text());
      assertThat(test.first() ? spans.stream().limit(2).toList() : spans)
          .as("%s", test)
          .isEqualTo(Re2j.spans(test.matches()));
    }
  }

  private static Path folder(String property) {
    String folder = System.getProperty(property);
    assumeTrue(folder != null, "-D" + property + " names no folder");
    return Path.of(folder);
  }

  private static <T> List<T> read(Path path, Class<T> type) throws IOException {
    Gson gson = new Gson();
    List<T> rows = Files.readAllLines(path).stream().map(row -> gson.fromJson(row, type)).toList();
    assertThat(rows).isNotEmpty();
    return rows;
  }
}
