package dev.strand.shell.command.bundles;

import dev.strand.shell.base.Failure;
import dev.strand.shell.cli.Parser;
import dev.strand.shell.verify.Checker;
import java.time.Duration;
import picocli.CommandLine.Option;

/** The limits of the worker JVM in which algorithms are checked. */
final class CheckOptions {
  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      description = "How long one case may take; 10s unless given.")
  private Duration timeout = Duration.ofSeconds(10);

  @Option(
      names = "--heap",
      paramLabel = "SIZE",
      converter = Parser.Size.class,
      description = "The worker JVM's heap; 512M unless given.")
  private long heap = 512L << 20;

  Checker.Limits limits() {
    if (heap < 32L << 20) {
      throw Failure.usage("--heap must be at least 32M");
    }
    return new Checker.Limits(timeout, heap);
  }
}
