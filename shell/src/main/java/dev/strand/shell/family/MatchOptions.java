package dev.strand.shell.family;

import picocli.CommandLine.Option;

/** The options that change the work of every family whose algorithms compile a finder. */
public final class MatchOptions {
  @Option(
      names = {"-i", "--ignore-case"},
      description = "Ignore case, in any script.")
  public boolean ignoreCase;

  @Option(names = "--first", description = "Stop at the first match.")
  public boolean first;
}
