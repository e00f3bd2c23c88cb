package dev.strand.shell.command;

import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.ScriptControl;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Run a script of commands and Java.",
    footer = {"run nightly.strand", "run report.strand book.txt whale --format json"})
final class RunCommand implements Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "The script.")
  private String file;

  @Parameters(
      index = "1..*",
      paramLabel = "ARG",
      description = "What $1, $2 and args() give the script. Put -- before any that start with -.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "--keep-going", description = "Go on after a line fails.")
  private boolean keepGoing;

  @Override
  public Result run(Session session) {
    return new ScriptControl.Run(file, session.corpora().script(file), arguments, keepGoing);
  }
}
