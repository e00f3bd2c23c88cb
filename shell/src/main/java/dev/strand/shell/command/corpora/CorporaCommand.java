package dev.strand.shell.command.corpora;

import dev.strand.shell.base.Units;
import dev.strand.shell.cli.Action;
import dev.strand.shell.corpus.Corpora;
import dev.strand.shell.corpus.Corpus;
import dev.strand.shell.corpus.ReadOptions;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.List;
import picocli.CommandLine.Command;

@Command(description = "List the loaded corpora.", footer = "corpora")
public final class CorporaCommand implements Action {
  @Override
  public Result run(Session session) {
    Corpora corpora = session.corpora();
    List<Corpus> all =
        corpora.names().stream().map(name -> corpora.get(name, new ReadOptions())).toList();
    boolean piped = corpora.mayUseStandardInput();
    String usual = piped ? "-" : corpora.defaultName();
    List<Column<Corpus>> columns =
        List.of(
            Column.<Corpus>of("name", Corpus::name).shownAs(Corpus::label),
            Column.measure("bytes", "size", corpus -> corpus.bytes().length, Units::size),
            Column.of("lines", Corpus::lineCount),
            Column.<Corpus>of("encoding", corpus -> corpus.reading().encoding()).droppable(1),
            Column.data("generated", Corpus::generated),
            Column.<Corpus>of("default", corpus -> corpus.name().equals(usual))
                .shownAs(corpus -> corpus.name().equals(usual) ? "yes" : ""));
    return page -> {
      page.table("rows", columns, all);
      if (piped) {
        page.text("The default is standard input, if it brings any text.");
      }
    };
  }
}
