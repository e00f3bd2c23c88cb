package dev.strand.conformance.check;

import dev.strand.api.Exhibit;
import dev.strand.api.Utf8;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes values for people: short, on one line, and safe for a terminal. */
public final class ValueFormat {
  public static final int ITEMS = 8;
  private static final int BYTES = 72;

  /** A list of long items stops once it has this many characters. */
  static final int LIST = 160;

  private static final int MESSAGE = 500;

  private ValueFormat() {}

  public static String bytes(byte @Nullable [] bytes) {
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
      if (length > 1 && isPlainLetter(Utf8.codePointAt(bytes, at, length))) {
        text.appendCodePoint(Utf8.codePointAt(bytes, at, length));
        at += length;
      } else {
        byte symbol = bytes[at++];
        text.append(symbol == ' ' ? " " : symbol == '\n' ? "\\n" : Exhibit.label(symbol));
      }
    }
    return text.append('"').toString();
  }

  /** Leaves out letters such as the Kelvin sign, which cannot be told from another. */
  private static boolean isPlainLetter(int codePoint) {
    return Character.isLetter(codePoint)
        && Normalizer.isNormalized(Character.toString(codePoint), Normalizer.Form.NFC);
  }

  public static <T> String list(List<T> items, int from, Function<T, String> show) {
    if (items.isEmpty()) {
      return "none";
    }
    StringJoiner shown = new StringJoiner(" ");
    int to = from;
    while (to < Math.min(items.size(), from + ITEMS) && (to < from + 2 || shown.length() < LIST)) {
      shown.add(show.apply(items.get(to++)));
    }
    return (from > 0 ? "(" + from + " agree) " : "")
        + shown
        + (to < items.size() ? " ... (" + items.size() + " in all)" : "");
  }

  public static String words(List<byte[]> words) {
    return list(words, 0, ValueFormat::bytes);
  }

  /** Names the exception and the first place in its trace that is outside the JDK. */
  public static String thrown(Throwable thrown) {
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

  public static String line(String message) {
    String first = message.lines().findFirst().orElse("").replaceAll("\\p{Cc}", " ");
    return first.length() <= MESSAGE ? first : first.substring(0, MESSAGE) + "...";
  }
}
