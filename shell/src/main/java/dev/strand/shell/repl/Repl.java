package dev.strand.shell.repl;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.Product;
import dev.strand.shell.render.Screen;
import dev.strand.shell.script.Display;
import dev.strand.shell.script.Interpreter;
import dev.strand.shell.script.Script;
import dev.strand.shell.session.Session;
import java.io.IOError;
import java.util.List;
import java.util.regex.Pattern;
import org.jline.keymap.KeyMap;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReader.Option;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;

/** Reads lines at the prompt and runs them, until {@code exit} or Ctrl-D. */
public final class Repl {
  private static final String PROMPT = "strand> ";
  private static final String CONTINUATION = "   ...> ";
  private static final String TAB = "indent-or-complete";
  private static final Pattern AT_INDENT = Pattern.compile("\n[ \t]*\\z");

  private final Session session;
  private final Interpreter interpreter;
  private final Display display;
  private final Tty tty;

  public Repl(Session session, Interpreter interpreter, Display display, Tty tty) {
    this.display = display;
    this.session = session;
    this.interpreter = interpreter;
    this.tty = tty;
  }

  /** Returns the exit status, which is 0 unless {@code exit} names another. */
  public int run() {
    session.becomeInteractive();
    Terminal terminal = tty.open();
    terminal.handle(
        Terminal.Signal.INT,
        signal -> {
          display.echoedCtrlC();
          session.foreground().cancel();
        });
    terminal.writer().println(greeting());
    terminal.flush();
    LineReader reader = reader(terminal);
    tty.share(reader);
    session.expectSearches();
    while (true) {
      String lines;
      try {
        lines = reader.readLine(PROMPT);
      } catch (UserInterruptException discarded) {
        continue;
      } catch (EndOfFileException | IOError ended) {
        return 0;
      } finally {
        session.foreground().resume();
      }
      Interpreter.Outcome outcome = interpreter.run(Script.typed(lines));
      if (outcome.exit()) {
        return outcome.status();
      }
    }
  }

  private static String greeting() {
    return "Strand "
        + Product.version()
        + ". Type a command or Java; Tab completes, 'help' lists the commands.\n"
        + "The corpus is 'sample' (generated) until you load one. Try: compare search";
  }

  private LineReader reader(Terminal terminal) {
    LineEditing editing = new LineEditing(session, interpreter);
    LineReader reader =
        LineReaderBuilder.builder()
            .appName("strand")
            .terminal(terminal)
            .parser(editing)
            .completer(editing)
            .history(new LenientHistory(session.feedback()))
            .variable(LineReader.HISTORY_FILE, session.folders().home().resolve("history"))
            .variable(LineReader.SECONDARY_PROMPT_PATTERN, CONTINUATION)
            // Else JLine drops backslashes, and takes ! for a reference to the history.
            .option(Option.DISABLE_EVENT_EXPANSION, true)
            .option(Option.HISTORY_IGNORE_SPACE, false)
            .option(Option.COMPLETE_MATCHER_TYPO, false)
            .option(Option.INSERT_TAB, false)
            // Output that lacks its last line end is not written over by the prompt.
            .option(Option.AUTO_FRESH_LINE, true)
            .build();
    if (!Screen.terminal(0).colour()) {
      for (String style :
          List.of(
              LineReader.COMPLETION_STYLE_STARTING,
              LineReader.COMPLETION_STYLE_DESCRIPTION,
              LineReader.COMPLETION_STYLE_LIST_BACKGROUND)) {
        reader.setVariable(style, "default");
      }
    }
    reader.getWidgets().put(TAB, () -> indentOrComplete(reader));
    requireNonNull(reader.getKeyMaps().get(LineReader.MAIN))
        .bind(new Reference(TAB), KeyMap.ctrl('I'));
    return reader;
  }

  private static boolean indentOrComplete(LineReader reader) {
    if (AT_INDENT.matcher(reader.getBuffer().upToCursor()).find()) {
      reader.getBuffer().write("  ");
    } else {
      reader.callWidget(LineReader.COMPLETE_WORD);
    }
    return true;
  }
}
