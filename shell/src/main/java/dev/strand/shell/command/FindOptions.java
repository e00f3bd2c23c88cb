package dev.strand.shell.command;

import dev.strand.shell.corpus.Source;
import dev.strand.shell.find.FindResult;
import picocli.CommandLine.Option;

/** The options that {@code search} and {@code regex} share. */
final class FindOptions {
  @Option(
      names = {"-i", "--ignore-case"},
      description = "Ignore case, in any script.")
  boolean ignoreCase;

  @Option(
      names = {"-c", "--count"},
      description = "Only count the matches.")
  boolean count;

  @Option(names = "--first", description = "Stop at the first match.")
  boolean first;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print nothing; the exit status is 1 if there is no match.")
  boolean quiet;

  /** Returns how much text will be searched, or 0 if the search may stop anywhere. */
  long expectedBytes(Source source) {
    return first || quiet ? 0 : source.expectedBytes();
  }

  FindResult.Report report() {
    if (quiet) {
      return FindResult.Report.STATUS;
    }
    return count ? FindResult.Report.COUNT : FindResult.Report.MATCHES;
  }
}
