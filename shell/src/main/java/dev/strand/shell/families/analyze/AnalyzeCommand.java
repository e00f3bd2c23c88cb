package dev.strand.shell.families.analyze;

import static java.util.Objects.requireNonNull;

import dev.strand.api.Analysis;
import dev.strand.api.Table;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.cli.Action;
import dev.strand.shell.corpus.Corpora;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.Provider;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Exhibits;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Style;
import dev.strand.shell.session.Session;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run an analysis on a corpus; with no name, list the analyses.",
    footer = {"analyze", "analyze repeats book.txt", "analyze palindromes --corpus poems.txt"})
public final class AnalyzeCommand implements Action {
  @Parameters(index = "0", arity = "0..1", paramLabel = "ANALYSIS", description = "Its name.")
  private @Nullable String analysis;

  @Parameters(index = "1..*", paramLabel = "ARG", description = "What that analysis takes.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--corpus", paramLabel = "CORPUS", description = "The text to analyse.")
  private @Nullable String name;

  @Mixin private ReadOptions read = new ReadOptions();

  @Override
  public Result run(Session session) {
    if (analysis == null) {
      return list(session.algorithms().of(Families.withType(Analysis.class)));
    }
    Provider<Analysis> provider =
        session.algorithms().named(Families.withType(Analysis.class), analysis);
    String label = provider.label();
    if (name == null && session.corpora().noneLoaded()) {
      findCorpusAmongArguments(provider.guard(provider.algorithm()::usage), session);
    }
    Corpus corpus = session.corpora().get(name, read);
    session.feedback().progress("analysing", Double.NaN);
    Analysis.Input input = new Given(corpus, arguments, session.corpora(), read);
    Table table =
        session
            .algorithms()
            .choose(Families.withType(Analysis.class), analysis, a -> run(a, input))
            .value();
    return page -> {
      page.field("algorithm", label);
      page.field("corpus", corpus.name());
      page.field("title", table.title());
      page.text(Line.of(table.title(), Style.STRONG));
      page.table("rows", Exhibits.columns(table), table.rows());
      String count = Units.count(table.rows().size(), "row");
      page.text(Line.of(count + " for " + corpus.label() + ", by " + label, Style.FAINT));
    };
  }

  /**
   * With nothing loaded, a lone corpus is the text to analyse, not one to compare the sample to.
   */
  private void findCorpusAmongArguments(String usage, Session session) {
    if (arguments.size() == 1 && usage.matches("\\[[A-Z-]*CORPUS]")) {
      name = arguments.get(0);
      arguments = List.of();
      if (!name.equals("-") && session.corpora().standardInput().hasUnreadText()) {
        session.feedback().warn("'" + name + "' is analysed alone; --corpus - adds standard input");
      }
      return;
    }
    for (String argument : arguments) {
      if (new File(argument).isFile()) {
        session
            .feedback()
            .warn(
                "'"
                    + argument
                    + "' is taken as an argument; to analyse that file, put --corpus before it");
      }
    }
  }

  private static Table run(Analysis analysis, Analysis.Input input) {
    try {
      return requireNonNull(analysis.analyze(input), "it returned no table");
    } catch (IllegalArgumentException e) {
      throw Failure.usage(e.getMessage() + "; usage: analyze " + usage(analysis), e);
    }
  }

  private static String usage(Analysis analysis) {
    return (analysis.name() + " " + analysis.usage()).strip();
  }

  private static Result list(List<Provider<Analysis>> analyses) {
    return page ->
        page.table(
            "rows",
            List.of(
                Column.<Provider<Analysis>>data("name", Provider::label),
                Column.<Provider<Analysis>>of("usage", each -> usage(each.algorithm())),
                Column.<Provider<Analysis>>of("summary", each -> each.algorithm().summary())),
            analyses);
  }

  private record Given(Corpus corpus, List<String> arguments, Corpora corpora, ReadOptions read)
      implements Analysis.Input {
    @Override
    public byte[] text() {
      return corpus.bytes();
    }

    @Override
    public byte[] corpus(String name) {
      return corpora.get(name, read).bytes();
    }
  }
}
