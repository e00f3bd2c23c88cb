package dev.strand.shell.families.search;

import static java.util.stream.Collectors.joining;

import dev.strand.shell.base.Failure;
import dev.strand.shell.corpus.Corpora;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.family.Arguments;
import dev.strand.shell.family.Family;
import dev.strand.shell.family.PatternSampler;
import dev.strand.shell.family.Sweep;
import dev.strand.shell.family.Workload;
import dev.strand.shell.family.WorkloadInput;
import dev.strand.shell.result.Column;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of {@code compare search}. */
final class SearchArguments implements Arguments {
  @Parameters(
      arity = "0..1",
      paramLabel = "PATTERN",
      description = "What to find. Without one, patterns are sampled from the corpus.")
  @Nullable String pattern;

  @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "The text.")
  @Nullable String corpus;

  @Mixin LiteralOptions options = new LiteralOptions();

  @Option(
      names = "--sample",
      split = ",",
      paramLabel = "KIND",
      description = "Sample only these: present, absent, near.")
  @Nullable List<PatternSampler.Kind> sample;

  @Override
  public @Nullable String corpus() {
    return corpus;
  }

  @Override
  public @Nullable String pattern() {
    return pattern;
  }

  @Override
  public Family<?> family(Family<?> named) {
    return LiteralQuery.family(options.multi());
  }

  @Override
  public Arguments resolve(Corpora corpora, ReadOptions read) {
    if (!options.listed()) {
      return this;
    } else if (corpus != null) {
      throw Failure.usage(
          "one argument too many: '" + corpus + "'; with -e or -f, give only a CORPUS");
    } else if (sample != null) {
      throw Failure.usage("--sample makes its own patterns; leave out -e and -f");
    } else if (!options.multi()) {
      corpus = pattern;
      pattern = options.given.patterns.get(0);
      options.given.patterns = List.of();
      return this;
    }
    // With -e or -f there is no PATTERN, so the first word is the corpus.
    MultiArguments multi = new MultiArguments();
    multi.options = options;
    multi.corpus = pattern;
    return multi.resolve(corpora, read);
  }

  @Override
  public Workload workload(WorkloadInput given) {
    if (options.multi()) {
      // Only a list of workloads gets here, as a command line has been resolved.
      throw Failure.usage("a search workload cannot have 'patterns'");
    }
    WorkloadInput input = options.input(given);
    byte[] text = input.corpus().bytes();
    if (pattern != null) {
      input.requireOwnPatternsFit();
      return options.workload(
          "'" + pattern + "' in " + input.where(),
          text,
          options.folded(List.of(options.pattern(pattern))),
          false);
    }
    int shorter = input.valueOr(Sweep.LENGTH, 8);
    int longer = input.valueOr(Sweep.LENGTH, 32);
    List<PatternSampler.Kind> kinds =
        sample != null ? sample : List.of(PatternSampler.Kind.values());
    PatternSampler sampler = new PatternSampler(input);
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
                input.where());
    return options.workload(description, text, patterns, false);
  }
}
