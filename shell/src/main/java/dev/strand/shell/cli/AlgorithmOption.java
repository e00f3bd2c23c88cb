package dev.strand.shell.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that runs one algorithm. */
public final class AlgorithmOption {
  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "ALGORITHM",
      description = "Run this algorithm, not the one in use.")
  public @Nullable String name;
}
