package dev.strand.shell.render;

import dev.strand.api.Exhibit;
import dev.strand.api.Utf8;
import java.util.HexFormat;
import java.util.stream.Collectors;

/** Keeps text from acting on a terminal. */
public final class Visible {
  private Visible() {}

  /** Spells out control characters, and those that reorder or break a line. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!acts(c)) {
        safe.append(c);
      } else if (c == '\n' || c == '\t' || c == '\r') {
        safe.append(c == '\n' ? "\\n" : c == '\t' ? "\\t" : "\\r");
      } else {
        safe.append(c < 0x80 ? Exhibit.label(c) : unicodeEscape(c));
      }
    }
    return safe.toString();
  }

  /** Like {@link #of}, for a message whose line breaks are its own. */
  public static String message(String text) {
    return text.lines().map(Visible::of).collect(Collectors.joining("\n"));
  }

  /** Returns true for UTF-8 in which {@link #of} would find nothing to spell out. */
  static boolean asItIs(byte[] text) {
    for (int at = 0; at < text.length; ) {
      if (text[at] >= ' ' && text[at] < 0x7F) {
        at++;
        continue;
      }
      int length = Utf8.sequenceLength(text, at, text.length);
      if (length == 0 || (length < 4 && acts((char) Utf8.codePointAt(text, at, length)))) {
        return false;
      }
      at += length;
    }
    return true;
  }

  static boolean acts(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  static String unicodeEscape(char c) {
    return "\\u" + HexFormat.of().withUpperCase().toHexDigits(c);
  }
}
