package dev.strand.shell.families.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.DeclinedException;
import dev.strand.api.Finder;
import dev.strand.api.GroupFinder;
import dev.strand.api.RegexAlgorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.corpus.encoding.PatternEvidence;
import dev.strand.shell.family.Families;
import dev.strand.shell.find.CompiledSearch;
import dev.strand.shell.find.NormalForms;
import dev.strand.shell.find.WindowMatcher;
import dev.strand.shell.host.Provider;
import dev.strand.shell.render.Cells;
import dev.strand.shell.render.Visible;
import dev.strand.shell.session.Algorithms;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A request for a regular expression.
 *
 * @param lines true to match each line alone
 * @param full true if only the whole text or line is a match
 * @param groups true to report capture groups
 */
public record RegexRequest(
    String regex, boolean ignoreCase, boolean lines, boolean full, boolean groups) {
  /** How many characters of a long expression are shown on each side of an error. */
  private static final int SHOWN = 36;

  /** Compiles this with the named engine, or else the one in use, for about so much text. */
  public CompiledSearch compile(Algorithms algorithms, @Nullable String name, long bytes) {
    Algorithms.Chosen<RegexAlgorithm, RegexMatcher> chosen;
    try {
      chosen = algorithms.choose(Families.REGEX, name, bytes, engine -> query(engine, regex));
    } catch (PatternSyntaxException e) {
      throw syntaxError(e);
    }
    Provider<RegexAlgorithm> provider = chosen.provider();
    // In a class, a letter and its accent would be two members, and the letter match alone.
    List<byte[]> spelling = regex.contains("[") ? List.of() : List.of(regex.getBytes(UTF_8));
    Map<Normalizer.Form, WindowMatcher> otherForms =
        provider.guard(
            () ->
                NormalForms.of(
                    spelling, one -> query(provider.algorithm(), new String(one.get(0), UTF_8))));
    List<String> groupNames =
        groups ? provider.guard(((GroupFinder) chosen.value().finder())::groupNames) : List.of();
    return new CompiledSearch(
        provider, chosen.value(), PatternEvidence.regex(regex), otherForms, null, groupNames);
  }

  private RegexMatcher query(RegexAlgorithm engine, String spelled) {
    // Compiled bare first, as brackets around it could mend a fault such as a)(b.
    Finder finder = engine.compile(flags(!lines) + spelled);
    String closed = "(?:" + spelled + (endsQuoted(spelled) ? "\\E)" : ")");
    if (full) {
      finder = engine.compile(flags(!lines) + "\\A" + closed + "\\z");
    }
    if (groups && !(finder instanceof GroupFinder)) {
      throw new DeclinedException("it does not report capture groups; leave out --groups or -a");
    }
    // Only these can tell a line alone from a line among others.
    boolean sievable =
        lines
            && engine.dialect().isEmpty()
            && !Pattern.compile("\\\\[Az]|\\(\\?\\w*-").matcher(spelled).find();
    Finder sieve = sievable ? engine.compile(flags(true) + spelled) : null;
    return new RegexMatcher(finder, lines, groups, full, sieve);
  }

  private String flags(boolean everyLine) {
    return (everyLine ? "(?m)" : "") + (ignoreCase ? "(?i)" : "");
  }

  /** Returns true if a {@code \Q} is still open at the end. */
  private static boolean endsQuoted(String regex) {
    for (int at = regex.indexOf('\\'); at >= 0; at = regex.indexOf('\\', at + 2)) {
      if (regex.startsWith("\\Q", at)) {
        at = regex.indexOf("\\E", at + 2);
        if (at < 0) {
          return true;
        }
      }
    }
    return false;
  }

  private Failure syntaxError(PatternSyntaxException e) {
    int place = Math.max(0, Math.min(regex.length(), e.getIndex() - flags(!lines).length()));
    int[] before = regex.substring(0, place).codePoints().toArray();
    int[] after = regex.substring(place).codePoints().toArray();
    int skipped = Math.max(0, before.length - SHOWN);
    String head =
        Visible.of((skipped > 0 ? "…" : "") + new String(before, skipped, before.length - skipped));
    String tail =
        Visible.of(new String(after, 0, Math.min(SHOWN, after.length)))
            + (after.length > SHOWN ? "…" : "");
    return Failure.usage(
        String.format(
            "bad regex: %s\n  %s%s\n  %s^",
            e.getDescription(), head, tail, " ".repeat(Cells.width(head))),
        e);
  }
}
