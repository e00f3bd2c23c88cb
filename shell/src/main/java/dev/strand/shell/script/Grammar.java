package dev.strand.shell.script;

import dev.strand.shell.command.Commands;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** The rule that tells a command from Java. */
public final class Grammar {
  /** An assignment, or a call that ends as a statement does. */
  private static final Pattern PLAINLY_JAVA =
      Pattern.compile("(?:[-+*/%&|^]|<<|>>>?)?=(?![=>~]).+|\\(.*;");

  /** What follows {@code new} in Java. */
  private static final Pattern CREATION = Pattern.compile("[\\w.$]+\\s*[(<\\[].*");

  /** What may follow a variable: with one called {@code stop}, {@code stop - start} is Java. */
  private static final Pattern OPERATION =
      Pattern.compile("(?:[-+*/%<>?&|^]|[=!<>]=|&&|\\|\\||<<|>>>?|instanceof)\\s.+");

  /** The words that open a declaration although they are not keywords. */
  private static final Set<String> CONTEXTUAL = Set.of("var", "record", "sealed", "non-sealed");

  private final Predicate<String> declared;

  /** What a line is, if it does not continue a snippet. */
  public enum Kind {
    NOTHING,
    COMMAND,
    JAVA
  }

  /** Takes the test of whether Java has declared a name. */
  Grammar(Predicate<String> declared) {
    this.declared = declared;
  }

  /** A mistyped command is a command too, so that it gets a suggestion. */
  public Kind of(String line) {
    String text = line.strip();
    if (text.isEmpty() || text.startsWith("#") || text.startsWith("//")) {
      return Kind.NOTHING;
    } else if (text.startsWith("/")) {
      return text.startsWith("/*") ? Kind.JAVA : Kind.COMMAND;
    }
    String[] parts = text.split("\\s+", 2);
    String word = parts[0];
    String rest = parts.length == 1 ? "" : parts[1];
    boolean command =
        Commands.names().contains(word) ? !isJava(word, rest) : isMistypedCommand(word, rest);
    return command ? Kind.COMMAND : Kind.JAVA;
  }

  private boolean isJava(String command, String rest) {
    return PLAINLY_JAVA.matcher(rest).matches()
        || (command.equals("new") && CREATION.matcher(rest).matches())
        || (OPERATION.matcher(rest).matches() && declared.test(command));
  }

  /** No valid Java starts with an undeclared lower-case word and then another word. */
  private boolean isMistypedCommand(String word, String rest) {
    if (!word.matches("[A-Za-z][a-z-]*")
        || rest.matches("[=(.:\\[<].*(?<![\\w\"'])|[=:].*|.*[;{]")
        || OPERATION.matcher(rest).matches()
        || PLAINLY_JAVA.matcher(rest).matches()
        || CONTEXTUAL.contains(word)
        || declared.test(word.split("-", 2)[0])
        || isKeyword(word)) {
      return false;
    } else if (Character.isUpperCase(word.charAt(0))) {
      return Commands.names().contains(word.toLowerCase(Locale.ROOT)) && !rest.matches(".*[=(].*");
    }
    return !rest.isEmpty() || Commands.nearest(word).isPresent();
  }

  private static boolean isKeyword(String word) {
    return ModuleLayer.boot().findModule("java.compiler").isPresent()
        && SourceVersion.isKeyword(word);
  }
}
