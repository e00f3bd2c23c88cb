package dev.strand.shell.families.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Algorithm;
import dev.strand.api.Finder;
import dev.strand.api.MultiSearchAlgorithm;
import dev.strand.conformance.Reference;
import dev.strand.shell.base.Units;
import dev.strand.shell.family.Arguments;
import dev.strand.shell.family.Family;
import dev.strand.shell.family.FindWorkload;
import dev.strand.shell.family.Lesson;
import dev.strand.shell.family.Sweep;
import dev.strand.shell.family.Workload;
import dev.strand.shell.family.WorkloadInput;
import dev.strand.shell.family.WorstCase;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Search for many patterns at once. */
public final class MultiFamily implements Family<MultiSearchAlgorithm> {
  @Override
  public String name() {
    return "multi";
  }

  @Override
  public Class<MultiSearchAlgorithm> type() {
    return MultiSearchAlgorithm.class;
  }

  @Override
  public Lesson<MultiSearchAlgorithm> lesson() {
    return new Lesson<>(
        Lesson.Takes.PATTERNS,
        List.of(List.of("he", "she", "his", "hers")),
        "for a text of n bytes and patterns of m in all",
        new Lesson.Search<>(MultiSearchAlgorithm::compile, Reference::multi));
  }

  @Override
  public List<MultiSearchAlgorithm> baselines() {
    return List.of(new JdkIndexOfEach());
  }

  @Override
  public Optional<Arguments> arguments() {
    return Optional.of(new MultiArguments());
  }

  @Override
  public Set<Sweep> sweeps() {
    return EnumSet.allOf(Sweep.class);
  }

  @Override
  public List<WorstCase> worstCases() {
    return List.of(
        inRunOfA("a…b…a", m -> "a".repeat(m / 2) + "b" + "a".repeat(m / 2)),
        inRunOfA("a…a", "a"::repeat));
  }

  private static WorstCase inRunOfA(String name, IntFunction<String> pattern) {
    return new WorstCase(
        name,
        4096,
        n ->
            workload(
                name + " of about " + n / 16 + " bytes in a…a of " + Units.size(n),
                "a".repeat(n).getBytes(UTF_8),
                Stream.of(n / 16, n / 16 + 2).map(m -> pattern.apply(m).getBytes(UTF_8)).toList()));
  }

  private static Workload workload(String description, byte[] text, List<byte[]> patterns) {
    return new FindWorkload(
        Units.count(patterns.size(), "pattern") + " " + description,
        text,
        List.of(new Needles(List.copyOf(patterns))),
        Reference.multi(),
        false);
  }

  private record Needles(List<byte[]> patterns) implements FindWorkload.Query {
    @Override
    public Finder compile(Algorithm algorithm) {
      return ((MultiSearchAlgorithm) algorithm).compile(patterns);
    }
  }

  private static final class MultiArguments implements Arguments {
    @Option(
        names = {"-f", "--patterns"},
        paramLabel = "FILE",
        description = "The patterns, one a line. Without it, they are sampled from the corpus.")
    @Nullable String file;

    @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "The text.")
    @Nullable String corpus;

    @Option(
        names = {"-i", "--ignore-case"},
        description = "Fold the case of text and patterns before the clock starts.")
    boolean fold;

    @Override
    public @Nullable String corpus() {
      return corpus;
    }

    @Override
    public boolean hasPatterns() {
      return file != null;
    }

    @Override
    public Workload workload(WorkloadInput given) {
      WorkloadInput setting = fold ? given.folded() : given;
      byte[] text = setting.corpus().bytes();
      if (file != null) {
        setting.requireOwnPatternsFit();
        String description = "of " + file + " in " + setting.where();
        return MultiFamily.workload(description, text, setting.patternFile().apply(file));
      }
      int length = setting.valueOr(Sweep.LENGTH, 8);
      PatternSampler sampler = new PatternSampler(setting);
      PatternSampler.Kind[] kinds = PatternSampler.Kind.values();
      List<byte[]> patterns =
          IntStream.range(0, setting.valueOr(Sweep.PATTERNS, 12))
              .mapToObj(i -> sampler.drawQuickly(kinds[i % kinds.length], length))
              .toList();
      return MultiFamily.workload(
          "of " + length + " bytes, sampled, in " + setting.where(), text, patterns);
    }
  }
}
