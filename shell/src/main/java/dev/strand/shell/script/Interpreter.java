package dev.strand.shell.script;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.OutputFailure;
import dev.strand.shell.command.Commands;
import dev.strand.shell.command.CommonOptions;
import dev.strand.shell.render.Visible;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.List;

/** Takes a command from its words to its output. */
public final class Interpreter {
  private final Session session;
  private final Console console;
  private final CommonOptions runOptions;

  public Interpreter(Session session, Console console, CommonOptions runOptions) {
    this.session = session;
    this.console = console;
    this.runOptions = runOptions;
  }

  /** Runs lines until one fails, and returns the exit status. */
  public int script(String lines) {
    for (String line : lines.lines().filter(l -> !l.isBlank() && !l.startsWith("#")).toList()) {
      int status = command(Words.split(line));
      if (status != 0) {
        return status;
      }
    }
    return 0;
  }

  /** Runs one command, and returns its exit status. */
  public int command(List<String> words) {
    CommonOptions options = runOptions;
    try {
      Commands.Invocation invocation = Commands.parse(words);
      options = invocation.options().over(runOptions);
      Result result = invocation.action().run(session);
      session.remember(result);
      options.format().render(result, console.out(), console.outScreen(), options.all());
      return result.status();
    } catch (OutputFailure e) {
      return e.closedPipe() ? 0 : report(Failure.usage(String.valueOf(e.getMessage()), e), options);
    } catch (Failure e) {
      return report(e, options);
    }
  }

  private int report(Failure failure, CommonOptions options) {
    console.err().println("error: " + Visible.message(String.valueOf(failure.getMessage())));
    if (options.debug()) {
      failure.printStackTrace(console.err());
    }
    return failure.status();
  }
}
