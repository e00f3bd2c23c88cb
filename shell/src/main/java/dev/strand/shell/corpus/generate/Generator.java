package dev.strand.shell.corpus.generate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** Makes texts. The same arguments give the same bytes on every machine. */
public final class Generator {
  private Generator() {}

  /** Returns lines of sentences that have the word and letter frequencies of English. */
  public static byte[] english(int size, long seed) {
    return new EnglishGenerator(seed).write(size);
  }

  /** Returns symbols drawn evenly from {@code alphabet}. */
  public static byte[] random(int size, byte[] alphabet, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] text = new byte[size];
    for (int at = 0; at < size; at++) {
      text[at] = alphabet[below(alphabet.length, random)];
    }
    return text;
  }

  /** Draws symbols that may have several bytes; it stops short rather than cut the last one. */
  public static byte[] random(int size, List<byte[]> symbols, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    byte[] text = new byte[size];
    for (int at = 0; at < size; ) {
      byte[] symbol = symbols.get(below(symbols.size(), random));
      if (symbol.length > size - at) {
        return Arrays.copyOf(text, at);
      }
      for (byte value : symbol) {
        text[at++] = value;
      }
    }
    return text;
  }

  /** Returns {@code unit} again and again. */
  public static byte[] periodic(int size, byte[] unit) {
    byte[] text = Arrays.copyOf(unit, size);
    for (int at = unit.length; at < size; at++) {
      text[at] = text[at - unit.length];
    }
    return text;
  }

  /** Returns the start of the Fibonacci word, the limit of a, ab, aba, abaab and so on. */
  public static byte[] fibonacci(int size) {
    byte[] text = Arrays.copyOf(new byte[] {'a', 'b'}, size);
    // Each word is the last one followed by the one before, which is also its prefix.
    for (int before = 1, last = 2; last < size; ) {
      int more = Math.min(before, size - last);
      System.arraycopy(text, 0, text, last, more);
      before = last;
      last += more;
    }
    return text;
  }

  /** Uses {@code nextLong} alone, as the JDK is free to change how it bounds a value. */
  static int below(int bound, SplittableRandom random) {
    return (int) (((random.nextLong() >>> 32) * bound) >>> 32);
  }
}
