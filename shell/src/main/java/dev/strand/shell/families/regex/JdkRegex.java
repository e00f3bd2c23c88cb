package dev.strand.shell.families.regex;

import dev.strand.api.Costs;
import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.MatchSink;
import dev.strand.api.PreparedSearch;
import dev.strand.api.RegexAlgorithm;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** {@link Pattern}, on a String decoded from the bytes, with its indexes turned back into bytes. */
public final class JdkRegex implements RegexAlgorithm {
  /** These bring it as near to RE2 as flags can: only LF ends a line, and (?i) folds Unicode. */
  private static final int FLAGS = Pattern.UNIX_LINES | Pattern.UNICODE_CASE;

  @Override
  public String name() {
    return "jdk-regex";
  }

  @Override
  public String summary() {
    return "java.util.regex, a backtracking engine with backreferences and look-around."
        + " Comparisons make the String before the clock starts.";
  }

  @Override
  public Costs costs() {
    return new Costs("2^n", "n", "n");
  }

  @Override
  public String dialect() {
    return "Java's syntax, not RE2's: no [[:alpha:]], (?P<name>) or \\p{Greek}, and (?U) means"
        + " Unicode classes; $ also matches before a final newline and (?m)^ never at the end;"
        + " \\b may count non-ASCII letters; a loop stops after an empty round; and . matches an"
        + " invalid byte.";
  }

  @Override
  public Finder compile(String regex) {
    return new PatternFinder(Pattern.compile(RegexText.withJavaUnicodeFlag(regex), FLAGS));
  }

  private record PatternFinder(Pattern pattern) implements GroupFinder {
    @Override
    public void find(byte[] text, int from, int to, MatchSink sink) {
      prepare(text, from, to).run(sink);
    }

    @Override
    public PreparedSearch prepare(byte[] text, int from, int to) {
      DecodedText decoded = DecodedText.of(text, from, to);
      return sink ->
          each(decoded, m -> sink.accept(decoded.offset(m.start()), decoded.offset(m.end()), 0));
    }

    @Override
    public void findGroups(byte[] text, int from, int to, Sink sink) {
      DecodedText decoded = DecodedText.of(text, from, to);
      each(
          decoded,
          match -> {
            int[] bounds = new int[2 * match.groupCount() + 2];
            for (int i = 0; i < bounds.length; i++) {
              int index = i % 2 == 0 ? match.start(i / 2) : match.end(i / 2);
              bounds[i] = index < 0 ? -1 : decoded.offset(index);
            }
            return sink.accept(bounds);
          });
    }

    /** Java 17 does not tell the names, so they are read from the expression. */
    @Override
    public List<String> groupNames() {
      List<String> names = new ArrayList<>();
      Matcher token =
          Pattern.compile(
                  "(?s)" + RegexText.ESCAPE + "|" + RegexText.SET + "|\\((?!\\?)|\\(\\?<(\\w+)>")
              .matcher(pattern.pattern());
      while (token.find()) {
        if (token.group().startsWith("(")) {
          names.add(Objects.requireNonNullElse(token.group(1), ""));
        }
      }
      int count = pattern.matcher("").groupCount();
      return names.size() == count ? names : Collections.nCopies(count, "");
    }

    private void each(DecodedText text, Predicate<Matcher> sink) {
      Matcher match = pattern.matcher(text.string());
      int lastEnd = -1;
      while (next(match)) {
        // As in RE2, an empty match does not touch the last match or split a code point.
        if (match.start() < match.end() || (match.end() > lastEnd && !text.splits(match.end()))) {
          lastEnd = match.end();
          if (!sink.test(match)) {
            return;
          }
        }
      }
    }

    private static boolean next(Matcher match) {
      try {
        return match.find();
      } catch (StackOverflowError e) {
        DeclinedException declined =
            new DeclinedException(
                "java.util.regex overflowed the stack, as it recurses for each round of a repeated"
                    + " group");
        declined.initCause(e);
        throw declined;
      }
    }
  }
}
