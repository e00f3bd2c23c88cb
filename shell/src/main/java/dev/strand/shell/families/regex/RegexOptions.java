package dev.strand.shell.families.regex;

import dev.strand.conformance.Reference;
import dev.strand.shell.base.Failure;
import dev.strand.shell.cli.PatternOptions;
import dev.strand.shell.family.FindWorkload;
import dev.strand.shell.family.MatchOptions;
import dev.strand.shell.family.Workload;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a search for an expression, in the command and in {@code compare}. */
final class RegexOptions {
  @Mixin PatternOptions given = new PatternOptions();

  @Option(names = "--unicode", description = "Let \\w, \\d, \\s and \\b know every script.")
  boolean unicode;

  @Option(names = "--ascii", description = "Keep those to ASCII, the default, with no warning.")
  boolean ascii;

  @Option(names = "--lines", description = "Match each line alone, in a text of any size.")
  boolean lines;

  @Option(names = "--groups", description = "Find the capture groups too.")
  boolean groups;

  @Option(names = "--full", description = "Match only the whole text, or with --lines whole lines.")
  boolean full;

  @Mixin MatchOptions match = new MatchOptions();

  /** Returns the expressions after -e, or else the first word, if there is one. */
  List<String> regexes(@Nullable String firstWord) {
    return given.patterns.isEmpty() && firstWord != null ? List.of(firstWord) : given.patterns;
  }

  RegexQuery query(List<String> alternatives) {
    return query(alternatives, groups);
  }

  RegexQuery query(List<String> alternatives, boolean withGroups) {
    if (unicode && ascii) {
      throw Failure.usage("--unicode and --ascii exclude each other; leave out one");
    }
    return new RegexQuery(
        List.copyOf(alternatives),
        match.ignoreCase,
        unicode,
        given.wholeWords,
        lines,
        full,
        withGroups);
  }

  /** Returns the work of each search in turn, which is for any of its expressions. */
  Workload workload(String what, String where, byte[] text, List<List<String>> searches) {
    String description =
        what
            + (lines ? " in each line of " : " in ")
            + where
            + (unicode ? ", with Unicode classes" : "")
            + (given.wholeWords ? ", as whole words" : "")
            + (full ? ", full matches only" : "")
            + (groups ? ", with groups" : "");
    return new FindWorkload(
        description,
        text,
        searches.stream().map(this::query).toList(),
        Reference.regex(),
        match.first);
  }
}
