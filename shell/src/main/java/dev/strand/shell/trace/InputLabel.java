package dev.strand.shell.trace;

import static java.util.stream.Collectors.joining;

import dev.strand.api.Exhibit;
import dev.strand.shell.base.Units;
import java.util.List;

/** Names the user's words in a heading, briefly if they are long or many. */
final class InputLabel {
  private static final int MOST_BYTES = 60;
  private static final int MOST_WORDS = 10;

  private InputLabel() {}

  static String one(byte[] word) {
    return word.length > MOST_BYTES
        ? Units.count(word.length, "byte")
        : "'" + Exhibit.label(word) + "'";
  }

  static String all(List<byte[]> words) {
    String first = words.stream().limit(MOST_WORDS).map(InputLabel::one).collect(joining(", "));
    int more = words.size() - MOST_WORDS;
    return more > 0 ? first + " and " + Units.count(more) + " more" : first;
  }
}
