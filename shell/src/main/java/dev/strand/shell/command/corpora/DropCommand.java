package dev.strand.shell.command.corpora;

import dev.strand.shell.cli.Action;
import dev.strand.shell.corpus.Corpora;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Forget loaded corpora, and free their memory.",
    footer = {"drop", "drop book logs"})
public final class DropCommand implements Action {
  @Parameters(paramLabel = "CORPUS", description = "Their names; by default the one loaded last.")
  private List<String> names = new ArrayList<>();

  @Override
  public Result run(Session session) {
    Corpora corpora = session.corpora();
    List<String> dropped = names.isEmpty() ? List.of(corpora.defaultName()) : names;
    corpora.drop(dropped);
    String usual = corpora.defaultName();
    return page -> {
      page.field("dropped", dropped);
      page.field("default", usual);
      page.text("dropped " + String.join(", ", dropped) + "; the default corpus is " + usual);
    };
  }
}
