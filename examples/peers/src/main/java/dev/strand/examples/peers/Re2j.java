package dev.strand.examples.peers;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import dev.strand.api.MatchSink;
import dev.strand.api.RegexAlgorithm;
import java.util.regex.PatternSyntaxException;

/** RE2/J, on a String. */
final class Re2j implements RegexAlgorithm, Peer {
  @Override
  public String name() {
    return "re2j";
  }

  @Override
  public String summary() {
    return "RE2/J, Google's port of Go's regexp, which simulates an NFA on a String.";
  }

  @Override
  public String dialect() {
    return "RE2's syntax with older Unicode tables, and . matches an invalid byte.";
  }

  @Override
  public PreparingFinder compile(String regex) {
    Pattern pattern = parse(regex);
    return (bytes, from, to) -> {
      Text text = Text.utf8(bytes, from, to);
      return sink -> search(pattern.matcher(text.string()), text, sink);
    };
  }

  static Pattern parse(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (com.google.re2j.PatternSyntaxException e) {
      PatternSyntaxException standard = new PatternSyntaxException(e.getDescription(), regex, -1);
      standard.initCause(e);
      throw standard;
    }
  }

  private static void search(Matcher matcher, Text text, MatchSink sink) {
    Matches matches = new Matches(sink);
    while (matcher.find()) {
      if (!matches.add(text.offset(matcher.start()), text.offset(matcher.end()))) {
        return;
      }
    }
  }
}
