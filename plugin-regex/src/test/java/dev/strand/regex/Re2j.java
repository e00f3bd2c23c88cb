package dev.strand.regex;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.List;

/** RE2/J's answers, in bytes. */
final class Re2j {
  private Re2j() {}

  /** Returns the bounds of every group of every match. */
  static List<List<Integer>> groups(Pattern pattern, String text) {
    List<List<Integer>> matches = new ArrayList<>();
    Matcher matcher = pattern.matcher(text);
    int lastEnd = -1;
    // RE2/J iterates as java.util.regex does, so RE2's rules for empty matches are applied here.
    for (int at = 0; at <= text.length() && matcher.find(at); ) {
      int end = matcher.end();
      boolean empty = matcher.start() == end;
      if (!empty || end != lastEnd) {
        List<Integer> bounds = new ArrayList<>();
        for (int group = 0; group <= matcher.groupCount(); group++) {
          bounds.add(offset(text, matcher.start(group)));
          bounds.add(offset(text, matcher.end(group)));
        }
        matches.add(bounds);
      }
      lastEnd = end;
      at = !empty ? end : end < text.length() ? text.offsetByCodePoints(end, 1) : end + 1;
    }
    return matches;
  }

  static List<Integer> spans(List<List<Integer>> groups) {
    return groups.stream().flatMap(bounds -> bounds.stream().limit(2)).toList();
  }

  private static int offset(String text, int index) {
    return index < 0 ? -1 : text.substring(0, index).getBytes(UTF_8).length;
  }
}
