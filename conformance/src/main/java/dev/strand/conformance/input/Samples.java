package dev.strand.conformance.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;

/** The byte strings that the scenarios are built from. */
public final class Samples {
  public static final byte[] EMPTY = {};
  public static final byte[] AB = utf8("ab");
  public static final byte[] LETTERS = fill(26, at -> 'a' + at);
  public static final byte[] ALL_BYTES = fill(256, at -> at);

  /** Small alphabets make matches common; these also hold sentinels and both sides of the sign. */
  private static final List<byte[]> ALPHABETS =
      List.of(
          AB,
          utf8("abc"),
          hex("0001"),
          utf8("ACGT"),
          hex("007f80ff"),
          hex("61e1"),
          hex("feff"),
          utf8("aA$#.\n"),
          utf8("中丮é"),
          LETTERS,
          ALL_BYTES);

  private Samples() {}

  public static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }

  public static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  /** Splits at commas, so that an empty word can be written. */
  public static List<byte[]> words(String list) {
    return Arrays.stream(list.split(",", -1)).map(Samples::utf8).toList();
  }

  public static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(bytes, utf8(new String(bytes, UTF_8)));
  }

  public static byte[] fill(int length, IntUnaryOperator symbolAt) {
    byte[] bytes = new byte[length];
    for (int at = 0; at < length; at++) {
      bytes[at] = (byte) symbolAt.applyAsInt(at);
    }
    return bytes;
  }

  public static <T> List<T> several(int count, IntFunction<T> item) {
    List<T> items = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      items.add(item.apply(i));
    }
    return items;
  }

  public static <T> T pick(Random random, List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  public static byte[] alphabet(Random random) {
    return pick(random, ALPHABETS);
  }

  public static byte[] random(Random random, byte[] alphabet, int length) {
    return fill(length, at -> alphabet[random.nextInt(alphabet.length)]);
  }

  public static byte[] periodic(byte[] unit, int length) {
    return fill(length, at -> unit[at % unit.length]);
  }

  public static byte[] repeated(int symbol, int length) {
    return fill(length, at -> symbol);
  }

  /** Returns the word over a and b with the given number, counted by length from the empty one. */
  public static byte[] binary(int number) {
    int bits = number + 1;
    return fill(31 - Integer.numberOfLeadingZeros(bits), at -> 'a' + ((bits >> at) & 1));
  }

  /** Returns the start of the Fibonacci word, whose prefixes have the longest chains of borders. */
  public static byte[] fibonacci(int length) {
    byte[] shorter = utf8("a");
    byte[] word = AB;
    while (word.length < length) {
      byte[] next = join(word, shorter);
      shorter = word;
      word = next;
    }
    return Arrays.copyOf(word, length);
  }

  public static byte[] join(byte[]... parts) {
    return join(Arrays.asList(parts));
  }

  public static byte[] join(List<byte[]> parts) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    parts.forEach(joined::writeBytes);
    return joined.toByteArray();
  }

  public static byte[] reversed(byte[] bytes) {
    return fill(bytes.length, at -> bytes[bytes.length - 1 - at]);
  }

  public static byte[] flipped(byte[] bytes, int at, int bit) {
    byte[] copy = bytes.clone();
    copy[at] = (byte) (copy[at] ^ (1 << bit));
    return copy;
  }

  public static byte[] slice(Random random, byte[] text, int length) {
    int start = random.nextInt(text.length - length + 1);
    return Arrays.copyOfRange(text, start, start + length);
  }

  /** Returns a text of whole patterns, their prefixes and suffixes, near misses and noise. */
  public static byte[] around(Random random, List<byte[]> patterns, byte[] alphabet, int pieces) {
    return join(
        several(
            pieces,
            i -> {
              byte[] pattern = pick(random, patterns);
              int at = random.nextInt(pattern.length);
              return switch (random.nextInt(6)) {
                case 0 -> Arrays.copyOf(pattern, at);
                case 1 -> Arrays.copyOfRange(pattern, at, pattern.length);
                case 2 -> flipped(pattern, at, random.nextInt(8));
                case 3 -> random(random, alphabet, random.nextInt(12));
                default -> pattern;
              };
            }));
  }

  /** Returns keys many of which equal, extend or branch from an earlier one. */
  public static List<byte[]> relatedKeys(Random random, int count, int longestTail) {
    byte[] alphabet = alphabet(random);
    List<byte[]> keys = new ArrayList<>();
    while (keys.size() < count) {
      byte[] earlier = keys.isEmpty() ? EMPTY : pick(random, keys);
      byte[] tail = random(random, alphabet, random.nextInt(longestTail + 1));
      keys.add(
          switch (random.nextInt(4)) {
            case 0 -> earlier;
            case 1 -> tail;
            case 2 -> join(earlier, tail);
            default -> join(Arrays.copyOf(earlier, random.nextInt(earlier.length + 1)), tail);
          });
    }
    return keys;
  }
}
