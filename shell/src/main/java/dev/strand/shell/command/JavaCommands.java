package dev.strand.shell.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.cli.Action;
import dev.strand.shell.cli.ScriptControl;
import dev.strand.shell.result.Notice;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import dev.strand.shell.snippet.Snippets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** jshell's commands. They need their slash, since their names are common in Java. */
final class JavaCommands {
  private JavaCommands() {}

  @Command(description = "List the Java variables and their values.", footer = "/vars")
  static final class Vars implements Action {
    @Override
    public Result run(Session session) {
      return listing(Snippets.of(session).variables());
    }
  }

  @Command(description = "List the Java methods.", footer = "/methods")
  static final class Methods implements Action {
    @Override
    public Result run(Session session) {
      return listing(Snippets.of(session).methods());
    }
  }

  @Command(description = "List the Java classes, interfaces, enums and records.", footer = "/types")
  static final class Types implements Action {
    @Override
    public Result run(Session session) {
      return listing(Snippets.of(session).types());
    }
  }

  @Command(description = "List the Java imports.", footer = "/imports")
  static final class Imports implements Action {
    @Override
    public Result run(Session session) {
      return listing(Snippets.of(session).imports());
    }
  }

  @Command(description = "List the Java snippets that are in force.", footer = "/list")
  static final class Sources implements Action {
    @Override
    public Result run(Session session) {
      List<Snippets.Listed> snippets = Snippets.of(session).list();
      return page -> {
        page.field("rows", snippets);
        for (Snippets.Listed each : snippets) {
          String text = "%4s : %s".formatted(each.id(), each.source().replace("\n", "\n       "));
          text.replace("\t", "    ").lines().forEach(page::text);
        }
      };
    }
  }

  @Command(description = "Write those snippets to a file.", footer = "/save work.jsh")
  static final class Save implements Action {
    @Parameters(paramLabel = "FILE", description = "The file to write.")
    private Path file;

    @Option(names = "--force", description = "Replace the file if it exists.")
    private boolean force;

    @Override
    public Result run(Session session) {
      if (!force && Files.isRegularFile(file) && !startsWithHeading()) {
        throw Failure.usage(
            "'" + file + "' exists and /save did not write it; --force replaces it");
      }
      List<Snippets.Listed> snippets = Snippets.of(session).list();
      StringJoiner text = new StringJoiner("\n", "", "\n").add(HEADING);
      snippets.forEach(each -> text.add(each.source()));
      AtomicFile.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
      return new Notice("saved " + Units.count(snippets.size(), "snippet") + " to " + file);
    }

    private static final String HEADING = "// Saved by Strand; /open runs it.";

    private boolean startsWithHeading() {
      try (InputStream in = Files.newInputStream(file)) {
        return HEADING.startsWith(new String(in.readNBytes(HEADING.length()), UTF_8));
      } catch (IOException e) {
        throw Failure.file("read", file, e);
      }
    }
  }

  @Command(description = "Run a file of Java and commands.", footer = "/open work.jsh")
  static final class Open implements Action {
    @Parameters(paramLabel = "FILE", description = "The file to run.")
    private String file;

    @Override
    public Result run(Session session) {
      return new ScriptControl.Run(file, session.corpora().script(file), null, false);
    }
  }

  @Command(
      description = "Forget a Java variable, method, type or numbered snippet.",
      footer = {"/drop total", "/drop 3"})
  static final class Drop implements Action {
    @Parameters(paramLabel = "NAME", description = "Its name, or its number in /list.")
    private String name;

    @Override
    public Result run(Session session) {
      List<String> dropped = Snippets.of(session).drop(name);
      if (dropped.isEmpty()) {
        throw Failure.usage("no snippet '" + name + "'; see /list, or 'drop' for a corpus");
      }
      return new Notice("dropped " + String.join(", ", dropped));
    }
  }

  @Command(description = "Forget all Java. Corpora and bundles stay.", footer = "/reset")
  static final class Reset implements Action {
    @Override
    public Result run(Session session) {
      Snippets.of(session).close();
      return new Notice("forgot all Java");
    }
  }

  private static Result listing(List<String> items) {
    return page -> {
      page.field("items", items);
      items.forEach(item -> page.text("|    " + item));
    };
  }
}
