package dev.strand.shell.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * Recovers the bytes of arguments that the JVM could not decode, and replaced with U+FFFD.
 *
 * <p>They are read again from the system, as UTF-8. A byte that is not UTF-8 is kept as the lone
 * surrogate U+DC00 plus its value, as in Python's PEP 383. Only a file's name may hold one.
 */
public final class ArgumentBytes {
  /** What Java puts for bytes that it cannot decode. */
  public static final String REPLACEMENT = "\uFFFD";

  private static final int ESCAPE = 0xDC00;

  private ArgumentBytes() {}

  /** Returns this process's arguments whole, or refuses one. */
  public static List<String> recover(List<String> arguments) {
    List<String> whole = new ArrayList<>(arguments);
    for (int i = 0; i < whole.size(); i++) {
      if (whole.get(i).contains(REPLACEMENT)) {
        return recover(whole, commandLine());
      }
    }
    return whole;
  }

  private static List<String> recover(List<String> arguments, List<String> commandLine) {
    int ofTheJvm = commandLine.size() - arguments.size();
    for (int i = 0; i < arguments.size(); i++) {
      if (!arguments.get(i).contains(REPLACEMENT)) {
        continue;
      } else if (ofTheJvm < 1) {
        throw notText(arguments.get(i));
      }
      String word = decode(commandLine.get(ofTheJvm + i).getBytes(ISO_8859_1));
      Path file = UserPath.of(word.replaceFirst("^--[a-z-]+=", ""));
      arguments.set(i, Files.exists(file, LinkOption.NOFOLLOW_LINKS) ? word : requireText(word));
    }
    return arguments;
  }

  /** Returns the words that started this process, a char for each byte; none if it cannot tell. */
  private static List<String> commandLine() {
    try {
      String all = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), ISO_8859_1);
      List<String> words = List.of(all.split("\0", -1));
      return words.subList(0, words.size() - 1);
    } catch (IOException notLinux) {
      return List.of();
    }
  }

  private static String decode(byte[] bytes) {
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    while (decoder.decode(in, out, true).isError()) {
      out.put((char) (ESCAPE + (in.get() & 0xff)));
    }
    return out.flip().toString();
  }

  /** Returns a word that is used as text, unless it holds bytes that are none. */
  public static String requireText(String word) {
    if (!shown(word).equals(word)) {
      throw notText(shown(word));
    }
    return word;
  }

  /** Returns a word with U+FFFD for each byte that is not text. */
  public static String shown(String word) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < word.length(); i += Character.charCount(word.codePointAt(i))) {
      int symbol = word.codePointAt(i);
      shown.append(isEscape(symbol) ? REPLACEMENT : Character.toString(symbol));
    }
    return shown.toString();
  }

  /** Returns each of a word's bytes as {@code %XX}. */
  static String percentEncoded(String word) {
    HexFormat hex = HexFormat.of().withPrefix("%");
    StringBuilder encoded = new StringBuilder();
    for (int symbol : word.codePoints().toArray()) {
      hex.formatHex(
          encoded,
          isEscape(symbol)
              ? new byte[] {(byte) symbol}
              : Character.toString(symbol).getBytes(UTF_8));
    }
    return encoded.toString();
  }

  private static boolean isEscape(int symbol) {
    return symbol >= ESCAPE + 0x80 && symbol <= ESCAPE + 0xff;
  }

  private static Failure notText(String word) {
    return Failure.usage(
        "the argument '"
            + word
            + "' is not text in UTF-8 or the locale's encoding; to find bytes, use search --hex");
  }
}
