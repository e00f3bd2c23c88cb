package dev.strand.examples.peers;

import dev.strand.api.DeclinedException;
import dev.strand.api.MatchSink;
import dev.strand.api.RegexAlgorithm;
import dk.brics.automaton.AutomatonMatcher;
import dk.brics.automaton.RegExp;
import dk.brics.automaton.RunAutomaton;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** dk.brics.automaton, on a String, for the part of RE2's syntax that it can express. */
final class Brics implements RegexAlgorithm, Peer {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)(?<set>\\[\\^?+]?+(?:\\\\.|[^]\\\\])*+])"
              + "|(?<repeat>(?:[*+?]|\\{\\d+(?:,\\d*)?})\\??)|\\(\\?:?|\\\\?.");
  private static final Pattern SET_ITEM = Pattern.compile("(?s)(\\\\?.)(?:-(\\\\?.))?");
  private static final Map<String, String> ESCAPES =
      Map.of(
          "\\d",
          "0-9",
          "\\w",
          "0-9A-Z_a-z",
          "\\s",
          "\t\n\f\r ",
          "\\n",
          "\n",
          "\\r",
          "\r",
          "\\t",
          "\t");

  @Override
  public String name() {
    return "brics";
  }

  @Override
  public String summary() {
    return "dk.brics.automaton, which builds a whole minimal DFA and runs it from each position.";
  }

  @Override
  public String dialect() {
    return "the longest match wins, not the first alternative; and . matches an invalid byte or"
        + " half of a surrogate pair.";
  }

  @Override
  public PreparingFinder compile(String regex) {
    Re2j.parse(regex);
    RunAutomaton automaton =
        new RunAutomaton(new RegExp(translate(regex), RegExp.NONE).toAutomaton(), true);
    return (bytes, from, to) -> {
      Text text = Text.utf8(bytes, from, to);
      return sink -> search(automaton.newMatcher(text.string()), text, sink);
    };
  }

  private static void search(AutomatonMatcher matcher, Text text, MatchSink sink) {
    Matches matches = new Matches(sink);
    while (matcher.find()) {
      if (!matches.add(text.offset(matcher.start()), text.offset(matcher.end()))) {
        return;
      }
    }
  }

  /** Every alternative starts with (), the empty string, as the library takes no empty one. */
  private static String translate(String regex) {
    StringBuilder out = new StringBuilder("()");
    for (Matcher next = TOKEN.matcher(regex); next.find(); ) {
      String token = next.group();
      if (next.group("set") != null) {
        out.append(set(token));
      } else if (next.group("repeat") != null) {
        if (token.length() > 1 && token.endsWith("?")) {
          throw lacks("lazy repeats");
        }
        out.append(token);
      } else {
        out.append(
            switch (token) {
              case "^", "$" -> throw lacks("anchors");
              case "(?" -> throw lacks("flags or named groups");
              case "(", "(?:" -> "(()";
              case "|" -> "|()";
              case ")" -> ")";
              case "." -> "[^\n]";
              default -> "[" + members(token) + "]";
            });
      }
    }
    return out.toString();
  }

  private static String set(String set) {
    if (set.indexOf("[:", 1) > 0) {
      throw lacks("named classes");
    }
    String opening = set.startsWith("[^") ? "[^" : "[";
    StringBuilder out = new StringBuilder(opening);
    Matcher item = SET_ITEM.matcher(set).region(opening.length(), set.length() - 1);
    while (item.find()) {
      out.append(members(item.group(1)));
      if (item.group(2) != null) {
        out.append(item.group(1).matches("\\\\[dws]") ? "\\-" : "-").append(members(item.group(2)));
      }
    }
    return out.append(']').toString();
  }

  /** Returns a character or an escape as it is written inside brackets. */
  private static String members(String token) {
    String known = ESCAPES.get(token);
    if (known != null) {
      return known;
    } else if (token.matches("\\\\\\p{Alnum}")) {
      throw lacks(token);
    } else if (Character.isSurrogate(token.charAt(token.length() - 1))) {
      throw lacks("characters past U+FFFF");
    }
    return "\\" + token.charAt(token.length() - 1);
  }

  private static DeclinedException lacks(String what) {
    return new DeclinedException("dk.brics.automaton has no " + what);
  }
}
