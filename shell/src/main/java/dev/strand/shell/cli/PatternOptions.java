package dev.strand.shell.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what to find, for fixed patterns and regular expressions alike. */
public final class PatternOptions {
  @Option(
      names = {"-e", "--pattern"},
      paramLabel = "PATTERN",
      description = "Find this; repeat it for more. Every other word is then a corpus.")
  public List<String> patterns = new ArrayList<>();

  @Option(
      names = {"-w", "--whole-words"},
      description = "Match only whole words, in any script.")
  public boolean wholeWords;

  /** Returns the words that name corpora. Without -e, the first is the pattern. */
  public List<String> corpora(@Nullable String firstWord, List<String> otherWords) {
    List<String> names = new ArrayList<>(otherWords);
    if (!patterns.isEmpty() && firstWord != null) {
      names.add(0, firstWord);
    }
    return names;
  }
}
