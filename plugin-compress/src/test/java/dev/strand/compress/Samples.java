package dev.strand.compress;

import dev.strand.api.CompressionAlgorithm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** Inputs for the codecs, and calls that run a codec on arrays. */
final class Samples {
  private Samples() {}

  static Stream<Named<byte[]>> shapes() {
    return Stream.of(
        Named.of("empty", new byte[0]),
        Named.of("one byte", new byte[] {-1}),
        Named.of("zeros", new byte[3_000_000]),
        Named.of("noise", noise(400_000, 256)),
        Named.of("three symbols", noise(Container.BLOCK_SIZE, 3)),
        Named.of("a block and a byte", words(Container.BLOCK_SIZE + 1, 1)),
        Named.of("changing", join(words(700_000, 1), noise(200_000, 256), words(700_000, 2))));
  }

  static byte[] noise(int length, int radix) {
    Random random = new Random(length);
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) random.nextInt(radix);
    }
    return bytes;
  }

  /** Returns text in a made-up language, which the seed chooses. */
  static byte[] words(int length, int seed) {
    Random random = new Random(seed);
    byte[] letters = noise(5_000 + seed, 26);
    byte[] text = new byte[length];
    for (int at = 0; at < length; at++) {
      int word = random.nextInt(1 + random.nextInt(4_000));
      for (int i = 0; i < 2 + word % 9 && at < length - 1; i++) {
        text[at++] = (byte) ('a' + letters[word + i]);
      }
      text[at] = ' ';
    }
    return text;
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }

  static byte[] fixture(String name) throws IOException {
    try (InputStream in = Samples.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }

  static byte[] compress(CompressionAlgorithm codec, byte[] input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    codec.compress(pipe(input), out);
    return out.toByteArray();
  }

  static byte[] expand(CompressionAlgorithm codec, byte[] input) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    codec.expand(pipe(input), out);
    return out.toByteArray();
  }

  /** Like a pipe, it gives fewer bytes than it is asked for. */
  private static InputStream pipe(byte[] bytes) {
    InputStream source = new ByteArrayInputStream(bytes);
    return new InputStream() {
      @Override
      public int read() throws IOException {
        return source.read();
      }

      @Override
      public int read(byte[] target, int from, int length) throws IOException {
        return source.read(target, from, Math.min(length, 1_021));
      }
    };
  }
}
