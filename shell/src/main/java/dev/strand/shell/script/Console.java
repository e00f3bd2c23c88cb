package dev.strand.shell.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.corpus.Redirections;
import dev.strand.shell.render.Screen;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;

/**
 * The process's standard streams.
 *
 * @param interactive true if standard input is a terminal
 */
public record Console(
    InputStream in,
    OutputStream out,
    PrintStream err,
    boolean interactive,
    Screen outScreen,
    Screen errScreen,
    Redirections redirections) {

  /** Returns the real streams. The launcher says which are terminals, since Java cannot tell. */
  public static Console ofThisProcess() {
    String terminals = System.getProperty("strand.terminals");
    if (terminals == null) {
      terminals = onTerminal() ? "012" : "";
    }
    Screen terminal = Screen.terminal(Integer.getInteger("strand.columns", 0));
    boolean piped = !terminals.contains("0") && !Boolean.getBoolean("strand.deviceInput");
    return new Console(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        terminals.contains("0"),
        terminals.contains("1") ? terminal : Screen.NONE,
        terminals.contains("2") ? terminal : Screen.NONE,
        Redirections.of(piped, Path.of("/dev/stdin"), Path.of("/dev/stdout")));
  }

  /** For a launcher that cannot say. Java 22 to 24 give a console to redirected streams too. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal is not in Java 17.
  private static boolean onTerminal() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || Boolean.TRUE.equals(
                  java.io.Console.class.getMethod("isTerminal").invoke(console)));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
