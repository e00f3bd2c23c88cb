package dev.strand.shell.families.regex;

import dev.strand.conformance.Reference;
import dev.strand.shell.family.FindWorkload;
import dev.strand.shell.family.MatchOptions;
import dev.strand.shell.family.Workload;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a search for an expression, in the command and in {@code compare}. */
final class RegexOptions {
  @Option(names = "--lines", description = "Match each line alone, in a text of any size.")
  boolean lines;

  @Option(names = "--groups", description = "Find the capture groups too.")
  boolean groups;

  @Option(names = "--full", description = "Match only the whole text, or with --lines whole lines.")
  boolean full;

  @Mixin MatchOptions match = new MatchOptions();

  RegexQuery query(String regex) {
    return new RegexQuery(regex, match.ignoreCase, lines, full, groups);
  }

  /** Returns the work of finding each expression in turn. */
  Workload workload(String what, String where, byte[] text, List<String> regexes) {
    String description =
        what
            + (lines ? " in each line of " : " in ")
            + where
            + (full ? ", full matches only" : "")
            + (groups ? ", with groups" : "");
    return new FindWorkload(
        description,
        text,
        regexes.stream().map(this::query).toList(),
        Reference.regex(),
        match.first);
  }
}
