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
  @SuppressWarnings("SystemConsoleNull") // Only the fallback, for a launcher that cannot say.
  public static Console ofThisProcess() {
    String terminals = System.getProperty("strand.terminals");
    if (terminals == null) {
      terminals = System.console() == null ? "" : "012";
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
}
