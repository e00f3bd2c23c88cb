package dev.strand.shell.snippet;

import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** What a snippet can reach of the shell that runs it. */
public interface Workbench {
  Session session();

  /** Returns the arguments of the running script. */
  List<String> arguments();

  /** Runs a command line, with further words that are taken as they are, for {@code reader}. */
  <T> T call(String line, List<String> words, Function<Result, T> reader);

  /** Returns where {@code System.out} leads. */
  OutputStream out();

  /** Returns where {@code System.err} leads. */
  OutputStream err();

  /** Finds the workbench by the calling snippet's class loader, which works on any thread. */
  static Workbench ofCaller() {
    return StackWalker.getInstance(
            Set.of(
                StackWalker.Option.RETAIN_CLASS_REFERENCE, StackWalker.Option.SHOW_HIDDEN_FRAMES))
        .walk(
            frames ->
                frames
                    .map(frame -> frame.getDeclaringClass().getClassLoader())
                    .filter(SnippetLoader.class::isInstance)
                    .map(loader -> ((SnippetLoader) loader).workbench())
                    .findFirst())
        .orElseThrow(() -> new IllegalStateException("only Java typed into Strand can call this"));
  }
}
