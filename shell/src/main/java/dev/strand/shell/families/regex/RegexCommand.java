package dev.strand.shell.families.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.ArgumentBytes;
import dev.strand.shell.base.Failure;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.AlgorithmOption;
import dev.strand.shell.cli.FindOptions;
import dev.strand.shell.cli.ReplaceOptions;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.find.CompiledSearch;
import dev.strand.shell.find.FindResult;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find the matches of a regular expression in RE2's syntax.",
    footer = {
      "regex '[A-Z][a-z]+ Holmes'",
      "regex '(?P<key>\\w+)=(\\d+)' app.log.gz --lines --groups",
      "regex '[0-9a-f]{40}' ids.txt --lines --full --count",
      "regex '(\\w+)=(\\d+)' app.conf --replace '$1: $2'",
      "regex --unicode '\\w+ing\\b' book.txt",
      "regex '(\\w+) \\1' -a jdk-regex"
    })
public final class RegexCommand implements Action {
  private static final String WORD_EDGE =
      "\\< and \\> match the characters < and > here; for the edge of a word, as they mean in grep,"
          + " write \\b or use -w; for the characters, leave out the backslash";

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PATTERN",
      description = "The expression; ^ and $ match at every line. Left out with -e.")
  private @Nullable String pattern;

  @Parameters(
      index = "1..*",
      paramLabel = "CORPUS",
      description = "A loaded name, a file, a folder, a glob, or - for standard input.")
  private List<String> corpora = new ArrayList<>();

  @Mixin private RegexOptions options = new RegexOptions();
  @Mixin private AlgorithmOption algorithm = new AlgorithmOption();
  @Mixin private FindOptions find = new FindOptions();
  @Mixin private ReplaceOptions replace = new ReplaceOptions();
  @Mixin private ReadOptions read = new ReadOptions();

  @Override
  public int status(Result result, boolean incomplete) {
    return find.status(result, incomplete);
  }

  @Override
  public Result run(Session session) {
    replace.check(find);
    List<String> regexes = options.regexes(pattern);
    if (regexes.isEmpty()) {
      throw Failure.usage("regex needs a PATTERN, or -e with one; see 'help regex'");
    }
    regexes.forEach(ArgumentBytes::requireText);
    RegexQuery query = options.query(regexes, options.groups || replace.usesGroups());
    Source source = find.open(session, options.given.corpora(pattern, corpora), read);
    UnicodeWarning warning = options.ascii ? null : query.unicodeWarning();
    CompiledSearch search =
        query.compile(
            session.algorithms(),
            algorithm.name,
            find.expectedBytes(source, options.match.first),
            warning);
    if (regexes.stream().anyMatch(RegexText::hasWordEdge)) {
      session.feedback().warn(WORD_EDGE);
    }
    List<byte[]> spelled =
        regexes.stream().map(regex -> regex.replace("\\r", "\r").getBytes(UTF_8)).toList();
    Runnable whenNone = () -> find.explainMiss(source, spelled, false);
    boolean first = options.match.first;
    Result result =
        replace.given()
            ? replace.withTemplate(search, source, first, session.feedback(), whenNone)
            : new FindResult(search, source, find.report(), first, session.feedback(), whenNone);
    return warning == null ? result : warning.after(result, answer(), session.feedback());
  }

  private UnicodeWarning.Answer answer() {
    boolean listed = find.report() == FindResult.Report.MATCHES;
    if (options.match.first) {
      return listed ? UnicodeWarning.Answer.FIRST : UnicodeWarning.Answer.EXISTENCE;
    } else if (find.quiet) {
      return UnicodeWarning.Answer.EXISTENCE;
    }
    return listed ? UnicodeWarning.Answer.MATCHES : UnicodeWarning.Answer.COUNT;
  }
}
