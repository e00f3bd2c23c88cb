package dev.strand.shell.families.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.strand.api.Algorithm;
import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import dev.strand.conformance.Reference;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.FoldedText;
import dev.strand.shell.bytes.Patterns;
import dev.strand.shell.family.Arguments;
import dev.strand.shell.family.Family;
import dev.strand.shell.family.FindWorkload;
import dev.strand.shell.family.Lesson;
import dev.strand.shell.family.Sweep;
import dev.strand.shell.family.Workload;
import dev.strand.shell.family.WorkloadInput;
import dev.strand.shell.family.WorstCase;
import dev.strand.shell.result.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Search for one pattern. */
public final class SearchFamily implements Family<SearchAlgorithm> {
  @Override
  public String name() {
    return "search";
  }

  @Override
  public Class<SearchAlgorithm> type() {
    return SearchAlgorithm.class;
  }

  @Override
  public Lesson<SearchAlgorithm> lesson() {
    return new Lesson<>(
        Lesson.Takes.PATTERN,
        List.of(List.of("abcdabd")),
        "for a text of n bytes and a pattern of m",
        new Lesson.Search<>(
            (algorithm, words) -> algorithm.compile(words.get(0)), Reference::search));
  }

  @Override
  public List<SearchAlgorithm> baselines() {
    return List.of(new JdkIndexOf());
  }

  @Override
  public List<Trait<SearchAlgorithm>> traits() {
    return List.of(new Trait<>("backs_up", SearchAlgorithm::backsUp));
  }

  @Override
  public Optional<Arguments> arguments() {
    return Optional.of(new SearchArguments());
  }

  /** The pattern grows with the text, so that a cost of nm shows as quadratic. */
  @Override
  public List<WorstCase> worstCases() {
    return List.of(
        inRunOfA("a…ab", m -> "a".repeat(m - 1) + "b"),
        inRunOfA("ba…a", m -> "b" + "a".repeat(m - 1)),
        inRunOfA("a…b…a", m -> "a".repeat(m / 2) + "b" + "a".repeat(m / 2 - 1)),
        inRunOfA("a…a", "a"::repeat));
  }

  private static WorstCase inRunOfA(String name, IntFunction<String> pattern) {
    return new WorstCase(
        name,
        4096,
        n ->
            workload(
                name + " of " + n / 16 + " bytes in a…a of " + Units.size(n),
                "a".repeat(n).getBytes(UTF_8),
                List.of(pattern.apply(n / 16).getBytes(UTF_8))));
  }

  private static Workload workload(String description, byte[] text, List<byte[]> patterns) {
    List<Needle> queries = patterns.stream().map(pattern -> new Needle(List.of(pattern))).toList();
    return new FindWorkload(description, text, queries, Reference.search(), false);
  }

  private record Needle(List<byte[]> patterns) implements FindWorkload.Query {
    @Override
    public Finder compile(Algorithm algorithm) {
      return ((SearchAlgorithm) algorithm).compile(patterns.get(0));
    }
  }

  private static final class SearchArguments implements Arguments {
    @Parameters(
        arity = "0..1",
        paramLabel = "PATTERN",
        description = "What to find. Without one, patterns are sampled from the corpus.")
    @Nullable String pattern;

    @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "The text.")
    @Nullable String corpus;

    @Option(names = "--hex", description = "The pattern is bytes in hexadecimal.")
    boolean hex;

    @Option(
        names = "--sample",
        split = ",",
        paramLabel = "KIND",
        description = "Sample only these: present, absent, near.")
    List<PatternSampler.Kind> kinds = List.of(PatternSampler.Kind.values());

    @Option(
        names = {"-i", "--ignore-case"},
        description = "Fold the case of text and patterns before the clock starts.")
    boolean fold;

    @Override
    public @Nullable String corpus() {
      return corpus;
    }

    @Override
    public @Nullable String pattern() {
      return pattern;
    }

    @Override
    public Workload workload(WorkloadInput given) {
      WorkloadInput setting = fold ? given.folded() : given;
      byte[] text = setting.corpus().bytes();
      if (pattern != null) {
        setting.requireOwnPatternsFit();
        String description = "'" + pattern + "' in " + setting.where();
        byte[] bytes = Patterns.bytes(pattern, hex);
        return SearchFamily.workload(
            description, text, List.of(fold ? FoldedText.of(bytes) : bytes));
      }
      int shorter = setting.valueOr(Sweep.LENGTH, 8);
      int longer = setting.valueOr(Sweep.LENGTH, 32);
      PatternSampler sampler = new PatternSampler(setting);
      List<byte[]> patterns = new ArrayList<>();
      for (PatternSampler.Kind kind : kinds) {
        patterns.add(sampler.draw(kind, shorter));
        patterns.add(sampler.draw(kind, longer));
      }
      String description =
          "%d sampled patterns (%s) of %s bytes in %s"
              .formatted(
                  patterns.size(),
                  kinds.stream().map(Column::word).collect(joining(", ")),
                  shorter == longer ? shorter : shorter + " and " + longer,
                  setting.where());
      return SearchFamily.workload(description, text, patterns);
    }
  }
}
