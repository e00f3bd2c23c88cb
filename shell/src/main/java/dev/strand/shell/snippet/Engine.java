package dev.strand.shell.snippet;

import dev.strand.api.Algorithm;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.OutputFailure;
import dev.strand.shell.render.Cells;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdk.jshell.DeclarationSnippet;
import jdk.jshell.Diag;
import jdk.jshell.ImportSnippet;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import jdk.jshell.SourceCodeAnalysis.Suggestion;
import jdk.jshell.UnresolvedReferenceException;
import jdk.jshell.VarSnippet;

/** A running JShell. */
final class Engine implements AutoCloseable {
  /** How the value of a variable that was never assigned is shown. */
  private static final Set<String> DEFAULTS = Set.of("null", "0", "0.0", "false", "'\\000'");

  /** JShell takes an annotation with nothing after it for a statement that lacks its semicolon. */
  private static final Pattern ANNOTATIONS =
      Pattern.compile(
          "(?:(?:\\s+|//.*|/\\*(?s:.*?)\\*/)*+@[\\w.]++(?:\\([^()]*\\))?)++(?:\\s+|//.*)*+");

  private final SnippetLoader loader;
  private final Execution execution;
  private final JShell shell;
  private final Map<Snippet, String> firstValues = new HashMap<>();

  /** The number of the latest snippet; the opening imports have 0 and below. */
  private int latest = -Snippets.IMPORTS.size();

  Engine(Workbench workbench) {
    loader = new SnippetLoader(workbench);
    execution = new Execution(loader);
    String classPath = location(Algorithm.class) + File.pathSeparator + location(Engine.class);
    shell =
        JShell.builder()
            .executionEngine(execution, Map.of())
            .compilerOptions("--class-path", classPath)
            .idGenerator((snippet, index) -> Integer.toString(++latest))
            .tempVariableNameGenerator(() -> "$" + (latest + 1))
            .build();
    Snippets.IMPORTS.forEach(shell::eval);
  }

  private static Path location(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Cuts source into snippets, or returns nothing if the last of them is unfinished. */
  Optional<List<String>> split(String source) {
    List<String> snippets = new ArrayList<>();
    for (String rest = source; !rest.isBlank(); ) {
      CompletionInfo info = shell.sourceCodeAnalysis().analyzeCompletion(rest);
      if (info.completeness() == Completeness.EMPTY) {
        break;
      } else if (ANNOTATIONS.matcher(rest).matches()) {
        return Optional.empty();
      } else if (info.completeness() == Completeness.UNKNOWN) {
        snippets.add(rest);
        break;
      } else if (!info.completeness().isComplete()) {
        return Optional.empty();
      }
      snippets.add(info.source());
      rest = info.remaining();
    }
    return Optional.of(snippets);
  }

  /** Runs one snippet that starts {@code line} lines into its source. */
  Echo evaluate(String source, int line) {
    List<SnippetEvent> events = shell.eval(source);
    Optional<Throwable> thrown = execution.takeThrown();
    warnOfLostVariables(events);
    int start = line + lineBreaks(source, source.length() - source.stripLeading().length());
    if (thrown.isPresent()) {
      Throwable e = thrown.get();
      boolean ours =
          e instanceof Failure || e instanceof OutputFailure || e instanceof OutOfMemoryError;
      throw new SnippetFailure(start, ours ? e : Failure.usage("Exception " + e, e));
    }
    for (SnippetEvent event : events) {
      if (event.exception() instanceof UnresolvedReferenceException e) {
        String message = " cannot be used until " + Echo.missing(shell, e.getSnippet());
        throw new SnippetFailure(start, Failure.usage(Echo.title(e.getSnippet()) + message));
      } else if (event.causeSnippet() == null && event.status() == Snippet.Status.REJECTED) {
        throw rejection(event.snippet(), line);
      } else if (event.snippet() instanceof VarSnippet && event.value() != null) {
        firstValues.put(event.snippet(), event.value());
      }
    }
    return Echo.of(shell, events);
  }

  /** Names the variables that lost their values because another snippet changed. */
  private void warnOfLostVariables(List<SnippetEvent> events) {
    for (SnippetEvent event : events) {
      if (event.causeSnippet() == null
          || !event.isSignatureChange()
          || !(event.snippet() instanceof VarSnippet variable)) {
        continue;
      }
      String title = Echo.title(variable);
      if (shell.status(variable).isDefined()) {
        String value = shell.varValue(variable);
        if (DEFAULTS.contains(value)) {
          execution.warn(title + " is reset to " + value + ", since what it depends on changed");
        }
      } else if (shell.status(variable).isActive()) {
        execution.warn(title + " cannot be used until " + Echo.missing(shell, variable));
      } else if (shell.status(variable) == Snippet.Status.REJECTED) {
        execution.warn(title + " is dropped, since its declaration no longer compiles");
      }
    }
  }

  private SnippetFailure rejection(Snippet snippet, int line) {
    String source = snippet.source();
    List<Diag> errors = shell.diagnostics(snippet).filter(Diag::isError).toList();
    StringJoiner message = new StringJoiner("\n").setEmptyValue("this is not valid Java");
    for (Diag error : errors) {
      // The location would be the class that JShell wraps the snippet in.
      message.add(error.getMessage(Locale.ROOT).replaceAll("\\R\\s*location: class\\s*$", ""));
      int at = position(error, source);
      String before = source.substring(source.lastIndexOf('\n', at - 1) + 1, at);
      String after = source.substring(at).lines().findFirst().orElse("");
      message.add("  " + (before + after).replace('\t', ' '));
      message.add("  " + " ".repeat(Cells.width(before)) + "^");
    }
    int at = errors.isEmpty() ? 0 : position(errors.get(0), source);
    return new SnippetFailure(line + lineBreaks(source, at), Failure.usage(message.toString()));
  }

  private static int position(Diag error, String source) {
    return (int) Math.max(0, Math.min(error.getPosition(), source.length()));
  }

  static int lineBreaks(String text, int end) {
    return (int) text.chars().limit(end).filter(c -> c == '\n').count();
  }

  List<String> complete(String source) {
    return shell
        .sourceCodeAnalysis()
        .completionSuggestions(source, source.length(), new int[1])
        .stream()
        .map(Suggestion::continuation)
        .distinct()
        .toList();
  }

  /** Returns the user's snippets that are still in force. */
  private Stream<Snippet> active() {
    return shell.snippets().filter(s -> Integer.parseInt(s.id()) > 0 && shell.status(s).isActive());
  }

  boolean declares(String name) {
    return active().anyMatch(s -> s instanceof DeclarationSnippet d && d.name().equals(name));
  }

  List<Snippets.Listed> list() {
    return active().map(s -> new Snippets.Listed(s.id(), s.source().strip())).toList();
  }

  List<String> variables() {
    return shell
        .variables()
        .map(
            each ->
                (each.typeName() + " " + each.name() + " = ")
                    + (shell.status(each).isDefined() ? shell.varValue(each) : "(not active)"))
        .toList();
  }

  List<String> methods() {
    return shell
        .methods()
        .map(
            each ->
                each.signature().substring(each.signature().lastIndexOf(')') + 1)
                    + (" " + each.name() + "(" + each.parameterTypes() + ")"))
        .toList();
  }

  List<String> types() {
    return shell.types().map(Echo::title).toList();
  }

  List<String> imports() {
    return shell.imports().map(Engine::declaration).toList();
  }

  private static String declaration(ImportSnippet snippet) {
    // By name, since Java 17 has no such constant.
    boolean module = snippet.subKind().name().equals("MODULE_IMPORT_SUBKIND");
    String modifier = snippet.isStatic() ? "static " : "";
    return "import " + (module ? "module " : modifier) + snippet.fullname() + ";";
  }

  List<String> drop(String name) {
    List<Snippet> named =
        active()
            .filter(
                s ->
                    s.id().equals(name)
                        || (s instanceof DeclarationSnippet d && d.name().equals(name)))
            .toList();
    for (Snippet each : named) {
      if (each instanceof VarSnippet variable) {
        execution.release(
            shell.sourceCodeAnalysis().wrapper(each).fullClassName(), variable.name());
      }
      warnOfLostVariables(shell.drop(each));
    }
    return named.stream().map(Echo::title).toList();
  }

  ClassSource source(String name) {
    return new Extraction(shell, loader, firstValues).of(name, imports());
  }

  @Override
  public void close() {
    shell.close();
  }
}
