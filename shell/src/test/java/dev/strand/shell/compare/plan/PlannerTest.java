package dev.strand.shell.compare.plan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.corpus.Corpora;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.family.Arguments;
import dev.strand.shell.family.Families;
import dev.strand.shell.family.Family;
import dev.strand.shell.result.Chart;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PlannerTest {
  private static Plan plan(String words) {
    Feedback silent = warning -> {};
    Corpora corpora = new Corpora(InputStream.nullInputStream(), silent);
    corpora.add(new Corpus("hay", "hay needle stack".repeat(300).getBytes(UTF_8)));
    Family<?> family = Families.named("search");
    Arguments arguments = family.arguments().orElseThrow();
    CompareOptions options = new CompareOptions();
    new CommandLine(arguments).addMixin("compare", options).parseArgs(words.split(" ", -1));
    return new Planner(family, corpora, silent, new ReadOptions(), options.seed)
        .plan(arguments, options);
  }

  @Test
  void aSweepOfSizesCutsTheCorpusAndCountsAfresh() {
    assertThat(plan("needle --sweep size").scenarios())
        .map(each -> each.name() + ": " + each.workload().count())
        .containsExactly("size 1K: 64", "size 4K: 256");
  }

  @Test
  void twoSweepsMakeTheirProductWithTheFirstChangingSlowest() {
    Plan plan = plan("--sweep size=200,100 --sweep length=4,8,4");

    assertThat(plan.axes()).map(Chart.Axis::name).containsExactly("size", "length");
    assertThat(plan.scenarios())
        .map(Plan.Scenario::name)
        .containsExactly(
            "size 100, length 4", "size 100, length 8", "size 200, length 4", "size 200, length 8");
  }

  @Test
  void theSeedDecidesARandomText() {
    List<String> texts =
        Stream.of(1, 1, 2)
            .map(seed -> plan("--sweep alphabet=2 --sweep size=100 --seed " + seed))
            .map(plan -> new String(plan.scenarios().get(0).corpus(), UTF_8))
            .toList();

    assertThat(texts.get(0))
        .matches("[ab]{100}")
        .isEqualTo(texts.get(1))
        .isNotEqualTo(texts.get(2));
  }

  @ParameterizedTest
  @CsvSource({
    "--sweep size --sweep size, two different ones",
    "--sweep size --sweep length --sweep alphabet, two different ones",
    "--sweep size=1M, generate a larger corpus",
    "x --sweep length, samples its own patterns",
    "x hay --corpus hay, two corpora",
    "--worst-case --corpus hay, brings its own"
  })
  void whatCannotBePlannedIsNamed(String words, String message) {
    assertThatThrownBy(() -> plan(words)).isInstanceOf(Failure.class).hasMessageContaining(message);
  }
}
