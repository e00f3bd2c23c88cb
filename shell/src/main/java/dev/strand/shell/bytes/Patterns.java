package dev.strand.shell.bytes;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;
import java.io.ByteArrayOutputStream;
import java.util.HexFormat;

/** Turns a pattern as typed into the bytes to search for. */
public final class Patterns {
  private Patterns() {}

  /** Takes text as UTF-8, or with {@code hex} pairs of digits, which spaces or colons may part. */
  public static byte[] bytes(String typed, boolean hex) {
    byte[] pattern = hex ? hex(typed) : typed.getBytes(UTF_8);
    if (pattern.length == 0) {
      throw Failure.usage("the pattern is empty; give at least one byte to search for");
    }
    return pattern;
  }

  private static byte[] hex(String typed) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (String group : typed.split("[\\s:,]+", -1)) {
      try {
        bytes.writeBytes(HexFormat.of().parseHex(group.replaceFirst("^0[xX]", "")));
      } catch (IllegalArgumentException e) {
        throw Failure.usage(
            "'" + group + "' is not hexadecimal; write two digits for each byte, like 1f8b08", e);
      }
    }
    return bytes.toByteArray();
  }
}
