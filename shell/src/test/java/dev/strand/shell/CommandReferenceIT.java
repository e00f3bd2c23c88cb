package dev.strand.shell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.strand.shell.command.Commands;
import dev.strand.shell.family.Families;
import dev.strand.shell.script.Words;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** Holds the help and docs/commands.md to the commands' definitions. */
class CommandReferenceIT {
  private static final Path PAGE = Shell.ROOT.resolve("docs/commands.md");

  private static final String OPENING =
      """
      # Commands

      A command is the same at the prompt, in a [script](scripts.md) and after `strand`.
      `help COMMAND` shows what this page does. The page is made from the commands' definitions;
      `mvn verify -Dstrand.docs.update=true` rewrites it.

      CORPUS is a loaded name, else a path, or `-` for standard input. Left out, it is the corpus
      loaded last, or the built-in sample. A command that prints a result takes
      [`--output FILE`](scripts.md#output). Every command takes `--format`, `--all`, `--debug` and `--help`:

      """;

  @TempDir Path home;

  @Test
  void everyCommandHasExamplesThatParseAndArgumentsThatAreExplained() {
    for (Commands.Entry entry : Commands.ALL) {
      CommandSpec spec = Commands.build(List.of(entry.name())).model().getCommandSpec();
      assertThat(spec.usageMessage().footer()).as("examples of %s", entry.name()).isNotEmpty();
      for (String example : spec.usageMessage().footer()) {
        Commands.parse(Words.split(example, null));
      }
      for (ArgSpec argument : spec.args()) {
        if (!argument.hidden()) {
          assertThat(argument.description()).as("%s of %s", argument, entry.name()).isNotEmpty();
        }
      }
    }
  }

  @Test
  void helpFitsEightyColumnsWithNothingCutOff() {
    String lines = Commands.names().stream().map(name -> "help " + name).collect(joining("\n"));
    String piped = new Shell(home).run("-c", "help\n" + lines).ok().out();
    assertThat(new Shell(home).onTerminal(80).run("-c", "help\n" + lines).ok().out())
        .isEqualTo(piped);
  }

  @Test
  void theReferencePageIsCurrent() throws IOException {
    String page = page();
    if (Boolean.getBoolean("strand.docs.update")) {
      Files.writeString(PAGE, page);
    }
    assertThat(PAGE).as("rewrite it with -Dstrand.docs.update=true").hasContent(page);
  }

  private String page() {
    Shell shell = new Shell(home);
    StringBuilder page = new StringBuilder(OPENING).append("```text\n");
    page.append(shell.run("--help").ok().out().split("\n\n(?!Options)")[0]).append("\n```\n");
    List<String> topics = new ArrayList<>();
    for (String name : Commands.names()) {
      topics.add(name);
      for (String family : Families.names()) {
        if (Commands.build(List.of(name, family)).action().mixin(List.of(family)).isPresent()) {
          topics.add(name + " " + family);
        }
      }
    }
    List<JsonObject> helps =
        shell.script(topics.stream().map(t -> "help " + t).toArray(String[]::new)).ok().jsonLines();
    page.append("\n| Group | Commands |\n|---|---|\n");
    Map<String, StringJoiner> groups = new LinkedHashMap<>();
    for (Commands.Entry entry : Commands.ALL) {
      boolean twin = entry.name().startsWith("/") && topics.contains(entry.name().substring(1));
      String anchor = entry.name().replace("/", "") + (twin ? "-1" : "");
      groups
          .computeIfAbsent(entry.group(), group -> new StringJoiner(", "))
          .add("[`" + entry.name() + "`](#" + anchor + ")");
    }
    groups.forEach((group, names) -> page.append("| " + group + " | " + names + " |\n"));
    for (int i = 0; i < topics.size(); i++) {
      String topic = topics.get(i);
      JsonObject base = helps.get(topics.indexOf(topic.split(" ", 2)[0]));
      page.append(topic.contains(" ") ? variant(topic, helps.get(i), base) : section(base));
    }
    return page.toString();
  }

  private static String section(JsonObject help) {
    return "\n## %s\n\n`%s`\n\n%s\n%s\n```text\n%s\n```\n"
        .formatted(
            help.get("name").getAsString(),
            help.get("usage").getAsString(),
            prose(help.get("description").getAsString()),
            table(definitions(help)),
            help.getAsJsonArray("examples").asList().stream()
                .map(JsonElement::getAsString)
                .collect(joining("\n")));
  }

  /** Shows what a family's name adds to a command, if it adds anything. */
  private static String variant(String topic, JsonObject help, JsonObject base) {
    List<String> added = new ArrayList<>(definitions(help));
    added.removeAll(definitions(base));
    return added.isEmpty() ? "" : "\n### " + topic + "\n" + table(added);
  }

  private static List<String> definitions(JsonObject help) {
    return Stream.of("arguments", "options")
        .flatMap(kind -> help.getAsJsonArray(kind).asList().stream())
        .map(JsonElement::getAsJsonObject)
        .map(
            each ->
                "| `%s` | %s |\n"
                    .formatted(
                        each.get("term").getAsString().replace("|", "\\|"),
                        prose(each.get("meaning").getAsString())))
        .toList();
  }

  private static String table(List<String> rows) {
    return rows.isEmpty() ? "" : "\n| Argument | Meaning |\n|---|---|\n" + String.join("", rows);
  }

  private static String prose(String text) {
    return text.replaceAll("[\\\\|*_<$`]", "\\\\$0");
  }
}
