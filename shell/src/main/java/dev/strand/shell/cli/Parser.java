package dev.strand.shell.cli;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.NameSuggestion;
import dev.strand.shell.base.Units;
import dev.strand.shell.base.UserPath;
import dev.strand.shell.result.Column;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Sets picocli up the same way for every command, and words its errors. */
public final class Parser {
  private Parser() {}

  /** Converts an option's value, such as {@code 4M}, to bytes. */
  public static final class Size implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
      return Units.parseSize(text);
    }
  }

  /** Returns the model of an annotated object. Paths, times and enums convert by themselves. */
  public static CommandLine model(Object command, Map<String, Object> mixins) {
    CommandLine model = new CommandLine(ClassFileSpec.of(command));
    mixins.forEach((name, mixin) -> model.addMixin(name, ClassFileSpec.of(mixin)));
    model.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true).setInterpolateVariables(false);
    model.registerConverter(Path.class, UserPath::of);
    model.registerConverter(Duration.class, Units::parseTime);
    for (ArgSpec argument : model.getCommandSpec().args()) {
      if (argument.auxiliaryTypes()[0].isEnum()) {
        convertWords(model, argument.auxiliaryTypes()[0], argument.paramLabel());
      }
    }
    return model;
  }

  private static <T> void convertWords(CommandLine model, Class<T> type, String label) {
    model.registerConverter(
        type,
        word -> {
          List<String> words = words(type);
          int index = words.indexOf(word.toLowerCase(Locale.ROOT));
          if (index < 0) {
            throw Failure.unknown(label.toLowerCase(Locale.ROOT), word, words);
          }
          return type.getEnumConstants()[index];
        });
  }

  /** Returns an enum's constants as they are typed. */
  public static List<String> words(Class<?> type) {
    return Stream.of(type.getEnumConstants()).map(c -> Column.word((Enum<?>) c)).toList();
  }

  /** Fills the model's object from the arguments. */
  public static void parse(CommandLine model, List<String> arguments) {
    try {
      model.parseArgs(arguments.toArray(new String[0]));
    } catch (UnmatchedArgumentException e) {
      throw unmatched(e, model.getCommandSpec());
    } catch (ParameterException e) {
      if (e.getCause() instanceof Failure failure) {
        throw failure;
      }
      String message = Objects.requireNonNull(e.getMessage()).replaceAll("\\R", "; ");
      message = Character.toLowerCase(message.charAt(0)) + message.substring(1);
      boolean plain = e.getCause() instanceof TypeConversionException;
      throw Failure.usage(plain ? message : message + seeHelp(model.getCommandSpec()), e);
    }
  }

  private static Failure unmatched(UnmatchedArgumentException e, CommandSpec command) {
    String word = e.getUnmatched().get(0);
    if (!word.startsWith("-") || word.equals("-")) {
      return Failure.usage(
          "one argument too many: '" + word + "'; put quotes around words that belong together", e);
    }
    String advice =
        NameSuggestion.to(word.split("=", 2)[0], command.optionsMap().keySet())
            .filter(nearest -> word.length() > 2)
            .map(nearest -> "; did you mean '" + nearest + "'?")
            .orElse(seeHelp(command) + ", or put -- before an argument that starts with a dash");
    return Failure.usage(command.name() + " has no option '" + word + "'" + advice, e);
  }

  private static String seeHelp(CommandSpec command) {
    String name = command.name();
    return "; see '" + (name.equals("strand") ? "strand --help" : "help " + name) + "'";
  }
}
