package dev.strand.shell.command;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.render.Cells;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Lays out help from the commands' own definitions. */
public final class HelpLayout {
  private static final int WIDEST = 80;

  /** A longer term has its meaning on the next line. */
  private static final int LONGEST_TERM = 24;

  private HelpLayout() {}

  private record Definition(String term, String meaning) {}

  private record Summary(String name, String group, String description) {}

  /** Returns the commands by group. */
  static Result overview() {
    List<Summary> commands = new ArrayList<>();
    for (Commands.Entry entry : Commands.ALL) {
      commands.add(new Summary(entry.name(), entry.group(), entry.summary()));
    }
    return page -> {
      page.field("commands", commands);
      int column = commands.stream().mapToInt(each -> each.name().length()).max().orElse(0);
      String group = "";
      for (Summary each : commands) {
        if (!each.group().equals(group)) {
          group = each.group();
          page.block(List.of(Line.of(group, Style.STRONG)));
        }
        page.block(define(new Definition(each.name(), each.description()), column, page));
      }
      paragraph(page, "'help COMMAND' gives options and examples. Any other line is Java.");
      page.text("--output FILE after a command writes its result to that file.");
    };
  }

  /** Returns how Strand is started, with the options of {@code model}, and then the commands. */
  public static Result ofProgram(CommandLine model) {
    return page -> {
      CommandSpec program = model.getCommandSpec();
      page.block(Stream.of(program.usageMessage().customSynopsis()).map(Line::of).toList());
      section(page, "Options", List.<ArgSpec>copyOf(program.options()));
      page.block(List.of(Line.of("")));
      overview().present(page);
    };
  }

  /** Returns one command's synopsis, arguments, options and examples. */
  static Result of(CommandLine model) {
    CommandSpec command = model.getCommandSpec();
    List<ArgSpec> common = new ArrayList<>(requireNonNull(command.mixins().get("common")).args());
    CommandSpec output = command.mixins().get("output");
    if (output != null) {
      common.addAll(output.args());
    }
    List<ArgSpec> options = new ArrayList<>(command.options());
    options.removeIf(option -> option.hidden() || common.contains(option));
    List<ArgSpec> parameters = new ArrayList<>(command.positionalParameters());
    parameters.removeIf(ArgSpec::hidden);
    String usage = synopsis(command.name(), parameters, options);
    String[] description = command.usageMessage().description();
    List<String> examples = List.of(command.usageMessage().footer());
    return page -> {
      page.field("name", command.name());
      page.field("usage", usage);
      page.field("description", String.join(" ", description));
      page.field("arguments", parameters.stream().map(HelpLayout::definition).toList());
      page.field("options", options.stream().map(HelpLayout::definition).toList());
      page.field("examples", examples);
      page.block(wrap(Line.of("Usage: ", Style.STRONG), usage, page));
      paragraph(page, String.join(" ", description));
      section(page, "Arguments", parameters);
      section(page, "Options", options);
      page.block(List.of(Line.of(""), Line.of("Examples", Style.STRONG)));
      examples.forEach(example -> page.text("  " + example));
    };
  }

  private static String synopsis(String name, List<ArgSpec> parameters, List<ArgSpec> options) {
    StringJoiner usage = new StringJoiner(" ").add(name);
    for (ArgSpec parameter : parameters) {
      String word = parameter.paramLabel() + (parameter.isMultiValue() ? "…" : "");
      usage.add(parameter.arity().min() == 0 ? "[" + word + "]" : word);
    }
    for (ArgSpec option : options) {
      if (option.required()) {
        usage.add(((OptionSpec) option).shortestName() + " " + option.paramLabel());
      }
    }
    return usage + (options.stream().allMatch(ArgSpec::required) ? "" : " [OPTION…]");
  }

  private static Definition definition(ArgSpec argument) {
    String term = argument.paramLabel();
    if (argument instanceof OptionSpec option) {
      term = String.join(", ", option.names()) + (option.arity().max() == 0 ? "" : " " + term);
    }
    return new Definition(term, meaning(argument));
  }

  /** Descriptions are picocli's format strings, in which a percent sign is doubled. */
  static String meaning(ArgSpec argument) {
    return String.join(" ", argument.description()).replace("%%", "%");
  }

  private static void section(Page page, String title, List<ArgSpec> arguments) {
    List<Definition> definitions = arguments.stream().map(HelpLayout::definition).toList();
    if (!definitions.isEmpty()) {
      page.block(List.of(Line.of(""), Line.of(title, Style.STRONG)));
    }
    int column =
        definitions.stream()
            .mapToInt(each -> each.term().length())
            .filter(length -> length <= LONGEST_TERM)
            .max()
            .orElse(0);
    definitions.forEach(each -> page.block(define(each, column, page)));
  }

  private static List<Line> define(Definition definition, int column, Page page) {
    List<Line> lines = new ArrayList<>();
    String term = definition.term();
    if (term.length() > column) {
      lines.add(Line.of("  " + term));
      term = "";
    }
    Line lead = Line.of("  " + term + " ".repeat(column - term.length() + 2));
    lines.addAll(wrap(lead, definition.meaning(), page));
    return lines;
  }

  private static void paragraph(Page page, String text) {
    page.block(List.of(Line.of("")));
    page.block(wrap(Line.of(""), text, page));
  }

  /** Fills lines after {@code lead}, and indents the later ones as far. */
  private static List<Line> wrap(Line lead, String text, Page page) {
    int indent = lead.plain().length();
    List<Line> lines = new ArrayList<>();
    for (Line part :
        Cells.wrap(Line.of(text), Math.max(10, Math.min(WIDEST, page.width()) - indent))) {
      lines.add((lines.isEmpty() ? lead : Line.of(" ".repeat(indent))).plus(part));
    }
    return lines;
  }
}
