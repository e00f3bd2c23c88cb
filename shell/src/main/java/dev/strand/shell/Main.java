package dev.strand.shell;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.base.Folders;
import dev.strand.shell.command.CommonOptions;
import dev.strand.shell.command.Parser;
import dev.strand.shell.render.Visible;
import dev.strand.shell.script.Console;
import dev.strand.shell.script.Interpreter;
import dev.strand.shell.session.Session;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Strand's entry point. */
@Command(name = "strand")
public final class Main {
  @Option(names = "-c", paramLabel = "LINES", description = "Run these lines as a script.")
  private @Nullable String lines;

  @Parameters(paramLabel = "COMMAND")
  private List<String> words = new ArrayList<>();

  private Main() {}

  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    System.exit(run(List.of(arguments), Console.ofThisProcess(), Folders.ofThisProcess()));
  }

  /** Runs Strand on the given streams and folders, and returns the exit status. */
  static int run(List<String> arguments, Console console, Folders folders) {
    Feedback feedback = warning -> console.err().println("warning: " + Visible.message(warning));
    try (Session session = new Session(folders, console.in(), feedback)) {
      Main main = new Main();
      CommonOptions options = new CommonOptions();
      Parser.parse(
          Parser.model(main, Map.of("common", options)).setStopAtPositional(true), arguments);
      Interpreter interpreter = new Interpreter(session, console, options);
      return main.lines != null
          ? interpreter.script(main.lines)
          : interpreter.command(main.words.isEmpty() ? List.of("help") : main.words);
    } catch (Failure e) {
      console.err().println("error: " + Visible.message(String.valueOf(e.getMessage())));
      return e.status();
    }
  }
}
