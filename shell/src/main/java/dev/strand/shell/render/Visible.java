package dev.strand.shell.render;

import dev.strand.api.Exhibit;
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

  static boolean acts(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202E)
        || (c >= 0x2066 && c <= 0x2069);
  }

  static String unicodeEscape(char c) {
    return "\\u" + HexFormat.of().withUpperCase().toHexDigits(c);
  }
}
