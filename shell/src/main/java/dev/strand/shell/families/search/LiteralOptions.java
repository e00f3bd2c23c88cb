package dev.strand.shell.families.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.conformance.Reference;
import dev.strand.shell.base.ArgumentBytes;
import dev.strand.shell.base.Units;
import dev.strand.shell.bytes.Patterns;
import dev.strand.shell.cli.PatternOptions;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.family.FindWorkload;
import dev.strand.shell.family.MatchOptions;
import dev.strand.shell.family.Workload;
import dev.strand.shell.family.WorkloadInput;
import dev.strand.text.internal.FoldedText;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that change a search for fixed patterns, in the command and in {@code compare}. */
final class LiteralOptions {
  private static final String PATTERN_ENCODING = "--patterns-encoding";

  @Option(
      names = {"-f", "--patterns"},
      paramLabel = "PATTERNS",
      description = "Find the patterns in this file, one a line.")
  @Nullable String file;

  @Option(
      names = "--no-overlap",
      description = "Skip overlaps: the leftmost match wins, and there the longest.")
  boolean noOverlap;

  @Option(names = "--hex", description = "Patterns are bytes in hexadecimal.")
  boolean hex;

  @Option(
      names = PATTERN_ENCODING,
      paramLabel = "ENCODING",
      description = "The encoding of the file after -f, in place of a guess.")
  @Nullable String encoding;

  @Mixin PatternOptions given = new PatternOptions();
  @Mixin MatchOptions match = new MatchOptions();

  /** Returns true if the work is for the family multi: a file of patterns, or several -e. */
  boolean multi() {
    return file != null || given.patterns.size() > 1;
  }

  /** Returns true if options give the patterns, so that no other word is one. */
  boolean listed() {
    return file != null || !given.patterns.isEmpty();
  }

  byte[] pattern(String typed) {
    return Patterns.bytes(typed, hex);
  }

  ReadOptions fileReading(ReadOptions read) {
    return read.forPatterns(encoding, PATTERN_ENCODING);
  }

  /** Returns the patterns after -e, and then those that the lines of the file stand for. */
  List<byte[]> patterns(List<byte[]> lines) {
    return Stream.concat(
            given.patterns.stream().map(typed -> pattern(ArgumentBytes.requireText(typed))),
            lines.stream().map(line -> hex ? pattern(new String(line, UTF_8)) : line))
        .toList();
  }

  LiteralQuery query(List<byte[]> patterns, boolean multi) {
    return new LiteralQuery(patterns, multi, match.ignoreCase, noOverlap, given.wholeWords);
  }

  /** Returns the input of a comparison. With -i, its case is folded before the clock starts. */
  WorkloadInput input(WorkloadInput input) {
    return match.ignoreCase ? input.folded() : input;
  }

  /** Returns the user's patterns in the case of {@link #input}. */
  List<byte[]> folded(List<byte[]> patterns) {
    return match.ignoreCase
        ? patterns.stream().map(FoldedText::of).toList()
        : List.copyOf(patterns);
  }

  /** Returns the work of finding the patterns: all at once for multi, else one after another. */
  Workload workload(String description, byte[] text, List<byte[]> patterns, boolean multi) {
    List<LiteralQuery> queries =
        multi
            ? List.of(query(patterns, true))
            : patterns.stream().map(one -> query(List.of(one), false)).toList();
    String count = multi ? Units.count(patterns.size(), "pattern") + " " : "";
    return new FindWorkload(
        count
            + description
            + (given.wholeWords ? ", as whole words" : "")
            + (noOverlap ? ", without overlaps" : ""),
        text,
        queries,
        multi ? Reference.multi() : Reference.search(),
        match.first);
  }
}
