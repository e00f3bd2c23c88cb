package dev.strand.shell.families.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.ArgumentBytes;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.AlgorithmOption;
import dev.strand.shell.cli.FindOptions;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.corpus.Source;
import dev.strand.shell.find.CompiledSearch;
import dev.strand.shell.find.FindResult;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Find the matches of a regular expression in RE2's syntax.",
    footer = {
      "regex '[A-Z][a-z]+ Holmes'",
      "regex '(?P<key>\\w+)=(\\d+)' app.log.gz --lines --groups",
      "regex '[0-9a-f]{40}' ids.txt --lines --full --count",
      "regex '(\\w+) \\1' -a jdk-regex"
    })
public final class RegexCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "PATTERN",
      description = "The expression; ^ and $ match at every line.")
  private String pattern;

  @Parameters(
      index = "1..*",
      paramLabel = "CORPUS",
      description = "A loaded name, a file, a folder, a glob, or - for standard input.")
  private List<String> corpora = new ArrayList<>();

  @Mixin private RegexOptions options = new RegexOptions();
  @Mixin private AlgorithmOption algorithm = new AlgorithmOption();
  @Mixin private FindOptions find = new FindOptions();
  @Mixin private ReadOptions read = new ReadOptions();

  @Override
  public int status(Result result, boolean incomplete) {
    return find.status(result, incomplete);
  }

  @Override
  public Result run(Session session) {
    Source source = find.open(session, corpora, read);
    CompiledSearch search =
        options
            .query(ArgumentBytes.requireText(pattern))
            .compile(
                session.algorithms(),
                algorithm.name,
                find.expectedBytes(source, options.match.first));
    List<byte[]> spelled = List.of(pattern.replace("\\r", "\r").getBytes(UTF_8));
    return new FindResult(
        search,
        source,
        find.report(),
        options.match.first,
        session.feedback(),
        () -> find.explainMiss(source, spelled, false));
  }
}
