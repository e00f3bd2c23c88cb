package dev.strand.conformance;

import dev.strand.api.Exhibit;
import dev.strand.api.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes values for people: short, on one line, and safe for a terminal. */
final class Show {
  static final int ITEMS = 8;
  private static final int BYTES = 72;
  private static final int MESSAGE = 240;

  private Show() {}

  static String bytes(byte @Nullable [] bytes) {
    if (bytes == null) {
      return "null";
    }
    int length = bytes.length;
    return length <= BYTES
        ? quote(bytes, 0, length)
        : quote(bytes, 0, BYTES / 3)
            + "..."
            + quote(bytes, length - BYTES / 3, length)
            + " ("
            + length
            + " bytes)";
  }

  private static String quote(byte[] bytes, int from, int to) {
    StringBuilder text = new StringBuilder("\"");
    for (int at = from; at < to; ) {
      int length = Utf8.sequenceLength(bytes, at, to);
      if (length > 1 && Character.isLetter(Utf8.codePointAt(bytes, at, length))) {
        text.appendCodePoint(Utf8.codePointAt(bytes, at, length));
        at += length;
      } else {
        byte symbol = bytes[at++];
        text.append(symbol == ' ' ? " " : symbol == '\n' ? "\\n" : Exhibit.label(symbol));
      }
    }
    return text.append('"').toString();
  }

  static <T> String list(List<T> items, int from, Function<T, String> show) {
    if (items.isEmpty()) {
      return "none";
    }
    int to = Math.min(items.size(), from + ITEMS);
    String shown = items.subList(from, to).stream().map(show).collect(Collectors.joining(" "));
    return (from > 0 ? "(" + from + " agree) " : "")
        + shown
        + (to < items.size() ? " ... (" + items.size() + " in all)" : "");
  }

  static String words(List<byte[]> words) {
    return list(words, 0, Show::bytes);
  }

  /** Names the exception and the first place in its trace that is outside the JDK. */
  static String thrown(Throwable thrown) {
    String place =
        Arrays.stream(thrown.getStackTrace())
            .filter(frame -> frame.getModuleName() == null && frame.getFileName() != null)
            .findFirst()
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .orElse("");
    String message = thrown.getMessage();
    return thrown.getClass().getSimpleName()
        + (message == null ? "" : ": " + line(message))
        + place;
  }

  static String line(String message) {
    String first = message.lines().findFirst().orElse("").replaceAll("\\p{Cc}", " ");
    return first.length() <= MESSAGE ? first : first.substring(0, MESSAGE) + "...";
  }
}
