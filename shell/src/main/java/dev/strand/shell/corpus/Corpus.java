package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A text in memory. Nobody changes its bytes.
 *
 * @param parts the files or records that it was made of, in order; one that lacks a final LF is
 *     parted from the next by an LF that belongs to neither
 * @param generated true if Strand made the text up
 */
public record Corpus(String name, byte[] bytes, List<Part> parts, boolean generated) {
  /** One file or record, which is {@code bytes[start, end)}. No match spans two. */
  public record Part(Origin origin, int start, int end) {}

  /** A corpus of one piece. */
  public Corpus(String name, byte[] bytes) {
    this(name, bytes, List.of(new Part(Origin.NONE, 0, bytes.length)), false);
  }

  /** Returns a corpus that output marks as made up. */
  public static Corpus generated(String name, byte[] bytes) {
    return new Corpus(name, bytes, List.of(new Part(Origin.NONE, 0, bytes.length)), true);
  }

  /** Returns the name for output. */
  public String label() {
    return generated ? name + " (generated)" : name;
  }

  /** Returns the lines, without their line ends. */
  public byte[][] lines() {
    List<byte[]> lines = new ArrayList<>();
    for (int start = 0, end = 0; start < bytes.length; start = ++end) {
      while (end < bytes.length && bytes[end] != '\n') {
        end++;
      }
      lines.add(Arrays.copyOfRange(bytes, start, end));
    }
    return lines.toArray(new byte[0][]);
  }

  /** Returns the words, in order. */
  public byte[][] words() {
    return Pattern.compile("[\\p{L}\\p{M}\\p{N}]+")
        .matcher(new String(bytes, UTF_8))
        .results()
        .map(word -> word.group().getBytes(UTF_8))
        .toArray(byte[][]::new);
  }
}
