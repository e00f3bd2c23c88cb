package dev.strand.shell.script;

import dev.strand.shell.base.Failure;
import java.util.ArrayList;
import java.util.List;

/** Splits a command line. Quotes group words; a backslash is an ordinary character. */
public final class Words {
  private Words() {}

  /** A quote counts at the start of a word or after {@code =}, so {@code don't} needs none. */
  public static List<String> split(String line) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < line.length()) {
      if (Character.isWhitespace(line.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder word = new StringBuilder();
      boolean mayQuote = true;
      while (at < line.length() && !Character.isWhitespace(line.charAt(at))) {
        char c = line.charAt(at++);
        if (mayQuote && (c == '"' || c == '\'')) {
          int close = line.indexOf(c, at);
          if (close < 0) {
            throw Failure.usage("the quote " + c + " at column " + at + " is never closed");
          }
          word.append(line, at, close);
          at = close + 1;
        } else {
          word.append(c);
          mayQuote = c == '=' && word.charAt(0) == '-';
        }
      }
      words.add(word.toString());
    }
    return words;
  }
}
