package dev.strand.api;

import java.util.HexFormat;

/** Something that an algorithm built and can show: a {@link Table} or a {@link Graph}. */
public sealed interface Exhibit permits Table, Graph {
  /** Returns what this shows, in a few words. */
  String title();

  /** Returns one byte as a label: itself if it is visible ASCII, else in the form {@code \xE4}. */
  static String label(int symbol) {
    int value = symbol & 0xFF;
    return value > ' ' && value < 0x7F
        ? String.valueOf((char) value)
        : "\\x" + HexFormat.of().withUpperCase().toHexDigits((byte) value);
  }

  /** Returns bytes as text: decoded where they are UTF-8, and elsewhere as {@link #label(int)}. */
  static String label(byte[] bytes) {
    StringBuilder text = new StringBuilder();
    for (int at = 0; at < bytes.length; ) {
      int length = Utf8.sequenceLength(bytes, at, bytes.length);
      if (length == 0) {
        text.append(label(bytes[at++]));
      } else {
        text.appendCodePoint(Utf8.codePointAt(bytes, at, length));
        at += length;
      }
    }
    return text.toString();
  }
}
