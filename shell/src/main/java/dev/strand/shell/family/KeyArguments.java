package dev.strand.shell.family;

import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of the families that work on keys. */
public final class KeyArguments implements Arguments {
  private final BiFunction<ArrangedKeys, Long, Workload> workload;

  @Parameters(arity = "0..1", paramLabel = "CORPUS", description = "The keys.")
  @Nullable String corpus;

  @Mixin KeyOptions keys = new KeyOptions();

  @Option(
      names = "--arrange",
      paramLabel = "ARRANGEMENT",
      description = "as-is, shuffled, sorted, reversed, few-distinct or common-prefix.")
  ArrangedKeys.Arrangement arrangement;

  public KeyArguments(
      ArrangedKeys.Arrangement usual, BiFunction<ArrangedKeys, Long, Workload> workload) {
    this.arrangement = usual;
    this.workload = workload;
  }

  @Override
  public @Nullable String corpus() {
    return corpus;
  }

  @Override
  public Workload workload(WorkloadInput input) {
    return workload.apply(keys.of(input).arranged(arrangement, input.seed()), input.seed());
  }
}
