package dev.strand.shell.script;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.ShellOperator;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a command line. Quotes group words; a backslash is an ordinary character. */
public final class Words {
  private static final Pattern ARGUMENT =
      Pattern.compile("\\$([1-9])|\\$\\{([1-9][0-9]?)(?::-([^}]*))?}");

  /** A {@code #} that ends the line or starts a longer word is text, as in {@code #include}. */
  private static final Pattern COMMENT = Pattern.compile("#\\s+\\S");

  private Words() {}

  /**
   * One word of a line.
   *
   * @param start its index in the line
   * @param openQuote the quote that the line ends within, or 0
   */
  public record Word(String text, int start, int end, char openQuote) {}

  /**
   * Returns a whole command's words.
   *
   * @param arguments what {@code $1} and {@code $@} stand for outside single quotes, if anything
   */
  public static List<String> split(String line, @Nullable List<String> arguments) {
    List<String> words = new ArrayList<>();
    for (Word word : scan(line, 0, arguments)) {
      if (word.openQuote() != 0) {
        throw Failure.usage(
            "the quote "
                + word.openQuote()
                + " at column "
                + (word.start() + 1)
                + " is never closed");
      } else if (arguments != null
          && line.substring(word.start(), word.end()).matches("\"?\\$@\"?")) {
        words.addAll(arguments);
      } else {
        words.add(word.text());
      }
    }
    return words;
  }

  /** Adds advice to the failure of a line that has an unquoted operator of a system shell. */
  static Throwable withShellAdvice(Throwable thrown, String line) {
    if (!(thrown instanceof Failure failure) || failure.status() != Failure.USAGE) {
      return thrown;
    }
    List<Word> words = scan(line, 0);
    // In "search > genome.fa", the symbol is the pattern.
    int first = !words.isEmpty() && words.get(0).text().matches("/?(search|regex)") ? 2 : 1;
    for (int i = first; i < words.size(); i++) {
      String typed = line.substring(words.get(i).start(), words.get(i).end());
      Optional<ShellOperator> operator = ShellOperator.in(typed);
      if (operator.isPresent()) {
        return failure.adding(
            "Strand's prompt is not a shell, so '%s' is an ordinary word; %s"
                .formatted(typed, operator.get().advice()));
      }
    }
    return thrown;
  }

  /** Returns the words of a line that may still be being typed, from an index on. */
  public static List<Word> scan(String line, int from) {
    return scan(line, from, null);
  }

  /** Returns a word as it must be typed; the quote stays open unless the word is {@code whole}. */
  public static String quote(String word, boolean whole) {
    if (word.chars().noneMatch(Character::isWhitespace) && !word.matches("(?s)(-.*=)?[\"'].*")) {
      return word;
    }
    return "\"" + word.replace("\"", "\"'\"'\"") + (whole ? "\"" : "");
  }

  /** A quote counts at the start of a word or after {@code =}, so {@code don't} needs none. */
  private static List<Word> scan(String line, int from, @Nullable List<String> arguments) {
    List<Word> words = new ArrayList<>();
    int at = from;
    while (at < line.length()) {
      if (Character.isWhitespace(line.charAt(at))) {
        at++;
        continue;
      }
      if (COMMENT.matcher(line).region(at, line.length()).lookingAt()) {
        break;
      }
      int start = at;
      StringBuilder word = new StringBuilder();
      char openQuote = 0;
      while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
        char c = line.charAt(at);
        if (isQuote(c)) {
          int close = line.indexOf(c, at + 1);
          openQuote = close < 0 ? c : 0;
          String quoted = line.substring(at + 1, close < 0 ? line.length() : close);
          word.append(c == '"' ? expand(quoted, arguments) : quoted);
          at = close < 0 ? line.length() : close + 1;
        } else {
          int end = endOfPlain(line, at, line.charAt(start) == '-');
          word.append(expand(line.substring(at, end), arguments));
          at = end;
        }
      }
      words.add(new Word(word.toString(), start, at, openQuote));
    }
    return words;
  }

  private static int endOfPlain(String line, int from, boolean option) {
    int at = from + 1;
    while (at < line.length()
        && !Character.isWhitespace(line.charAt(at))
        && !(option && line.charAt(at - 1) == '=' && isQuote(line.charAt(at)))) {
      at++;
    }
    return at;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'';
  }

  private static String expand(String text, @Nullable List<String> arguments) {
    if (arguments == null) {
      return text;
    }
    return ARGUMENT
        .matcher(text)
        .replaceAll(
            use -> {
              int number = Integer.parseInt(use.group(use.group(1) == null ? 2 : 1));
              String value = number <= arguments.size() ? arguments.get(number - 1) : use.group(3);
              if (value == null) {
                throw Failure.usage(
                    "this line needs argument "
                        + number
                        + ", but the script was given "
                        + arguments.size()
                        + "; single quotes keep a $ as it is");
              }
              return Matcher.quoteReplacement(value);
            });
  }
}
