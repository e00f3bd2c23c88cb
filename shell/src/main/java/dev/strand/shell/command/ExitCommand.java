package dev.strand.shell.command;

import dev.strand.shell.base.Failure;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.ScriptControl;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Leave the REPL, or end a script.",
    footer = {"exit", "exit 1"})
final class ExitCommand implements Action {
  @Parameters(paramLabel = "STATUS", arity = "0..1", description = "The exit status, 0 to 255.")
  private @Nullable Integer status;

  @Override
  public Result run(Session session) {
    if (status != null && (status < 0 || status > 255)) {
      throw Failure.usage("an exit status is from 0 to 255, not " + status);
    }
    return new ScriptControl.Exit(status == null ? OptionalInt.empty() : OptionalInt.of(status));
  }
}
