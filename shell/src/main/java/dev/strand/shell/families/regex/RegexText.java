package dev.strand.shell.families.regex;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What can be read from an expression's text, or made of it, whichever engine is to parse it. */
final class RegexText {
  /** A quotation, or an escaped character. */
  static final String ESCAPE = "\\\\Q.*?(?:\\\\E|\\z)|\\\\.";

  /** A class in brackets. */
  static final String SET = "\\[\\^?+]?+(?:\\\\.|[^]\\\\])*+]";

  private RegexText() {}

  /** Returns an expression that matches what any of these does, and prefers the earlier. */
  static String anyOf(List<String> regexes) {
    return regexes.size() == 1
        ? regexes.get(0)
        : regexes.stream().map(RegexText::grouped).collect(joining("|"));
  }

  /** Returns an expression that matches only a whole text. */
  static String anchored(String regex) {
    return "\\A" + grouped(regex) + "\\z";
  }

  /** Puts an expression in brackets, after ending a quotation or comment that it leaves open. */
  private static String grouped(String regex) {
    if (regex.contains("\\Q")
        && tokens(ESCAPE, regex).stream()
            .anyMatch(t -> t.startsWith("\\Q") && !t.endsWith("\\E"))) {
      return "(?:" + regex + "\\E)";
    }
    // The line end closes a comment; where there is none, the flag before it has it skipped.
    boolean commented = regex.contains("#") && Pattern.compile("\\(\\?\\w*x").matcher(regex).find();
    return "(?:" + regex + (commented ? "(?x)\n)" : ")");
  }

  /** Returns true if it has an escape whose meaning {@code (?u)} changes. */
  static boolean hasPerlClass(String regex) {
    return regex.contains("\\")
        && tokens(ESCAPE, regex).stream()
            .anyMatch(token -> token.length() == 2 && "wWdDsSbB".indexOf(token.charAt(1)) >= 0);
  }

  /** Returns true if it has {@code \<} or {@code \>} where grep takes it for the edge of a word. */
  static boolean hasWordEdge(String regex) {
    return (regex.contains("\\<") || regex.contains("\\>"))
        && tokens(ESCAPE + "|" + SET, regex).stream()
            .anyMatch(token -> token.equals("\\<") || token.equals("\\>"));
  }

  /**
   * Returns true if it may tell some lines alone from the same lines among others: with {@code \A},
   * with {@code \z}, or by turning a flag off.
   */
  static boolean seesTextEnds(String regex) {
    return Pattern.compile("\\\\[Az]|\\(\\?\\w*-").matcher(regex).find();
  }

  /** Returns true if it has an anchor that {@code (?m)} would change. */
  static boolean needsLineFlag(String regex) {
    return (regex.replace("[^", "").contains("^") || regex.contains("$"))
        && !regex.startsWith("(?m)");
  }

  /** Spells the flag {@code u} as java.util.regex does, {@code U}. No character moves. */
  static String withJavaUnicodeFlag(String regex) {
    return scanner(ESCAPE + "|" + SET + "|\\(\\?[a-zA-Z-]+[:)]", regex)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    token.group().startsWith("(")
                        ? token.group().replace('u', 'U')
                        : token.group()));
  }

  private static List<String> tokens(String token, String regex) {
    return scanner(token, regex).results().map(MatchResult::group).toList();
  }

  private static Matcher scanner(String token, String regex) {
    return Pattern.compile(token, Pattern.DOTALL).matcher(regex);
  }
}
