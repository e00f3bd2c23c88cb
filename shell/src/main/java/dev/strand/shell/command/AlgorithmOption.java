package dev.strand.shell.command;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option of every command that runs one algorithm. */
final class AlgorithmOption {
  @Option(
      names = {"-a", "--algorithm"},
      paramLabel = "ALGORITHM",
      description = "Run this algorithm, not the one in use.")
  @Nullable String name;
}
