package dev.strand.shell.command;

import dev.strand.shell.cli.Action;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "List the commands, or explain one.",
    footer = {"help", "help search", "help compare sort"})
final class HelpCommand implements Action {
  @Parameters(paramLabel = "COMMAND", arity = "0..*", description = "The command to explain.")
  private List<String> words = new ArrayList<>();

  HelpCommand() {}

  HelpCommand(List<String> words) {
    this.words = words;
  }

  @Override
  public Result run(Session session) {
    return words.isEmpty() ? HelpLayout.overview() : HelpLayout.of(Commands.build(words).model());
  }
}
