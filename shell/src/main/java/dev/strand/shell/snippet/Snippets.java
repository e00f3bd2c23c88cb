package dev.strand.shell.snippet;

import dev.strand.shell.base.Failure;
import dev.strand.shell.session.Session;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A session's Java. JShell starts with the first source that it is given, and no class of it is
 * loaded before then: that saves time, and a runtime without it can still run commands.
 */
public final class Snippets implements AutoCloseable {
  static final String FACADE = "dev.strand.repl";

  static final List<String> IMPORTS =
      Stream.of(
              "java.io.*",
              "java.math.*",
              "java.nio.file.*",
              "java.util.*",
              "java.util.concurrent.*",
              "java.util.function.*",
              "java.util.regex.*",
              "java.util.stream.*",
              "static java.nio.charset.StandardCharsets.*",
              "dev.strand.api.*",
              FACADE + ".*",
              "static " + FACADE + ".Strand.*")
          .map(name -> "import " + name + ";")
          .toList();

  private volatile @Nullable Engine engine;

  /** A snippet as it was typed, with the number that it goes by. */
  public record Listed(String id, String source) {}

  private Snippets() {}

  public static Snippets of(Session session) {
    return session.keep(Snippets.class, Snippets::new);
  }

  /** Returns false if the source ends in the middle of a snippet. */
  public boolean isComplete(String source, Workbench workbench) {
    return start(workbench).split(source).isPresent();
  }

  /**
   * Runs complete source, snippet by snippet.
   *
   * @throws SnippetFailure at the first snippet that fails
   */
  public void run(String source, Workbench workbench, Consumer<Echo> listener) {
    Engine started = start(workbench);
    int line = 0;
    for (String snippet : started.split(source).orElseThrow()) {
      listener.accept(started.evaluate(snippet, line));
      line += Engine.lineBreaks(snippet, snippet.length());
    }
  }

  public boolean started() {
    return engine != null;
  }

  /** Returns the words that could replace the name that the source ends in. */
  public List<String> complete(String source, Workbench workbench) {
    return start(workbench).complete(source);
  }

  /** Returns a class with the imports and the other snippets that it needs, ready to compile. */
  public ClassSource source(String className) {
    Engine started = engine;
    if (started == null) {
      throw Failure.usage("no class '" + className + "'; type it at the prompt first");
    }
    return started.source(className);
  }

  /** Returns true if a variable, method or type has this name. */
  public boolean declares(String name) {
    Engine started = engine;
    return started != null && started.declares(name);
  }

  public List<Listed> list() {
    return ask(started -> started.list());
  }

  public List<String> variables() {
    return ask(started -> started.variables());
  }

  public List<String> methods() {
    return ask(started -> started.methods());
  }

  public List<String> types() {
    return ask(started -> started.types());
  }

  public List<String> typeNames() {
    return types().stream().map(title -> title.substring(title.lastIndexOf(' ') + 1)).toList();
  }

  public List<String> imports() {
    return engine == null ? IMPORTS : ask(started -> started.imports());
  }

  /** Drops the snippets with a name or number, and returns what each of them was. */
  public List<String> drop(String name) {
    return ask(started -> started.drop(name));
  }

  /** Forgets all Java; the next snippet starts afresh. */
  @Override
  public void close() {
    Engine started = engine;
    engine = null;
    if (started != null) {
      started.close();
    }
  }

  private <T> List<T> ask(Function<Engine, List<T>> question) {
    Engine started = engine;
    return started == null ? List.of() : question.apply(started);
  }

  private Engine start(Workbench workbench) {
    Engine started = engine;
    if (started == null) {
      if (ModuleLayer.boot().findModule("jdk.jshell").isEmpty()) {
        throw Failure.usage(
            "running Java needs a JDK, and "
                + System.getProperty("java.home")
                + " has no jdk.jshell module; set JAVA_HOME to a JDK, 17 or newer. Commands work"
                + " without one");
      }
      started = new Engine(workbench);
      engine = started;
    }
    return started;
  }
}
