package dev.strand.shell.command;

import dev.strand.shell.base.Failure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;

/** The list of commands. Only the one that is asked for is built. */
public final class Commands {
  /** A command's name, the group that help shows it in, and its class. */
  public record Entry(String name, String group, Class<? extends Action> type) {}

  /** A command ready to be parsed into, and its picocli model. */
  public record Invocation(Action action, CommonOptions options, CommandLine model) {}

  public static final List<Entry> ALL =
      List.of(
          // Corpora

          // Finding

          // Working on text

          // Measuring

          // Learning

          // Algorithms
          new Entry("algorithms", "Algorithms", AlgorithmsCommand.class),
          new Entry("use", "Algorithms", UseCommand.class),

          // Bundles

          // Session
          new Entry("help", "Session", HelpCommand.class));

  private Commands() {}

  public static List<String> names() {
    return ALL.stream().map(Entry::name).toList();
  }

  /** Builds the command that {@code words} start with, without parsing the rest. */
  public static Invocation build(List<String> words) {
    for (Entry entry : ALL) {
      if (entry.name().equals(words.get(0))) {
        Action action = instantiate(entry);
        CommonOptions options = new CommonOptions();
        Map<String, Object> mixins = new LinkedHashMap<>();
        action.mixin(words.subList(1, words.size())).ifPresent(more -> mixins.put("more", more));
        mixins.put("common", options);
        return new Invocation(
            action, options, Parser.model(action, mixins).setCommandName(entry.name()));
      }
    }
    throw Failure.unknown("command", words.get(0), names());
  }

  /** Parses a command and its arguments; with {@code --help}, the action is to show its help. */
  public static Invocation parse(List<String> words) {
    Invocation invocation = build(words);
    Parser.parse(invocation.model(), words.subList(1, words.size()));
    return invocation.options().help()
        ? new Invocation(new HelpCommand(words), invocation.options(), invocation.model())
        : invocation;
  }

  private static Action instantiate(Entry entry) {
    try {
      return entry.type().getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
