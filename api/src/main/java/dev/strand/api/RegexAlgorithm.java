package dev.strand.api;

/**
 * Finds the matches of a regular expression with RE2's syntax and meaning. The family {@code
 * regex}.
 *
 * <p>Matches are leftmost-first and do not overlap. An empty match that touches the previous match
 * is skipped. The searched range is the whole text as far as anchors and {@code \b} can tell. The
 * text is UTF-8: no match begins or ends inside a well-formed sequence, and nothing, not even
 * {@code .} or a negated class, matches a byte outside one.
 *
 * <p>An engine may also take what Strand's own add to RE2: the flag {@code (?u)}, which gives
 * {@code \w}, {@code \d}, {@code \s}, {@code \b} and {@code \B} their meaning in UTS #18; the flag
 * {@code (?x)}, for free spacing; long and binary property names; and repeat counts up to 4,096.
 * The contract does not ask for these.
 */
public interface RegexAlgorithm extends Algorithm {
  /**
   * Prepares a search. An engine that reports capture groups returns a {@link GroupFinder}.
   *
   * @throws java.util.regex.PatternSyntaxException if the syntax is bad
   * @throws DeclinedException if the expression needs what this engine lacks, or is past a limit
   */
  Finder compile(String regex);

  /**
   * Returns how this engine's syntax or meaning departs from RE2's, or an empty string if it does
   * not. Where an engine that names a dialect gives another answer than RE2, the workbench quotes
   * this sentence and leaves the engine unranked, rather than call it wrong.
   */
  default String dialect() {
    return "";
  }
}
