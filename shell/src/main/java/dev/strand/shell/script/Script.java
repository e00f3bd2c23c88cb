package dev.strand.shell.script;

import dev.strand.shell.base.Feedback;
import java.io.InputStream;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lines to run, and where they come from.
 *
 * @param name what an error calls it; empty for what is typed at the prompt
 * @param arguments what {@code $1} and its kin stand for; null if they are ordinary text
 * @param echo whether each Java snippet is answered, as jshell does unless it reads a file
 */
public record Script(
    String name, Iterator<String> lines, @Nullable List<String> arguments, boolean echo) {

  public static Script inline(String lines, List<String> arguments) {
    return new Script("-c", lines.lines().iterator(), arguments.isEmpty() ? null : arguments, true);
  }

  public static Script piped(InputStream in, Feedback feedback) {
    return new Script("stdin", new PipedLines(in, feedback), null, true);
  }

  public static Script typed(String lines) {
    return new Script("", lines.lines().iterator(), null, true);
  }

  /** Returns the start of a message about a line, counted from 1. */
  String place(int line) {
    return name.isEmpty() ? "" : name + ":" + line + ": ";
  }
}
