package dev.strand.shell.cli;

import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The result of a command that steers the script it is in. The interpreter carries it out. */
public sealed interface ScriptControl extends Result {
  @Override
  default void present(Page page) {}

  /** To leave, with this status or else with the worst so far. */
  record Exit(OptionalInt chosen) implements ScriptControl {}

  /** To run a script; {@code arguments} is null if {@code $1} is ordinary text in it. */
  record Run(String name, String text, @Nullable List<String> arguments, boolean keepGoing)
      implements ScriptControl {}
}
