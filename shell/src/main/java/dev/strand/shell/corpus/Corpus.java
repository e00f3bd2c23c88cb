package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** A text in memory. Nobody changes its bytes. */
public record Corpus(String name, byte[] bytes) {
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
