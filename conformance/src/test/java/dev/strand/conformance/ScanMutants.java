package dev.strand.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.api.Finder;
import dev.strand.api.SearchAlgorithm;
import dev.strand.conformance.input.Samples;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Stream;

/** Searches that take a short cut: a separator, a filter, a word at a time or a buffer. */
final class ScanMutants {
  private static final long ONES = 0x0101010101010101L;

  private ScanMutants() {}

  /** A search made of one function. */
  record Search(String name, Function<byte[], Finder> compiler) implements SearchAlgorithm {
    @Override
    public Finder compile(byte[] pattern) {
      return compiler.apply(pattern);
    }
  }

  static Stream<Mutant> all() {
    return Stream.of(
        mutant("Z_TRUSTS_A_DOLLAR_AS_SEPARATOR", pattern -> zValues(pattern, '$'), 4),
        mutant("Z_TRUSTS_A_BAR_AS_SEPARATOR", pattern -> zValues(pattern, '|'), 4),
        mutant("INDEX_OF_COUNTS_CHARACTERS", ScanMutants::decoding, 6),
        mutant("WORDS_TRUST_THE_ZERO_BYTE_TRICK", ScanMutants::zeroByteTrick, 10),
        mutant("WORDS_LEAVE_A_GAP_AT_ONE_LENGTH", ScanMutants::threeWords, 51),
        mutant("BUFFER_DROPS_DENSE_MATCHES", ScanMutants::buffered, Mutant.LARGE));
  }

  private static Mutant mutant(String name, Function<byte[], Finder> compiler, int size) {
    return new Mutant(
        name, new Search("mutant", pattern -> compiler.apply(pattern.clone())), "matches", size);
  }

  /** Reports each place in the joined string whose Z-value is exactly the pattern's length. */
  private static Finder zValues(byte[] pattern, char separator) {
    int m = pattern.length;
    return (text, from, to, sink) -> {
      byte[] joined =
          Samples.join(pattern, new byte[] {(byte) separator}, Arrays.copyOfRange(text, from, to));
      for (int at = m + 1; at < joined.length; at++) {
        int z = Arrays.mismatch(joined, 0, joined.length, joined, at, joined.length);
        if (z == m && !sink.accept(from + at - m - 1, from + at - 1, 0)) {
          return;
        }
      }
    };
  }

  private static Finder decoding(byte[] pattern) {
    String wanted = new String(pattern, UTF_8);
    return (text, from, to, sink) -> {
      String decoded = new String(text, from, to - from, UTF_8);
      int at = decoded.indexOf(wanted);
      while (at >= 0 && sink.accept(from + at, from + at + pattern.length, 0)) {
        at = decoded.indexOf(wanted, at + 1);
      }
    };
  }

  /** The subtraction borrows from the next byte, so only the lowest flag of a word is certain. */
  private static Finder zeroByteTrick(byte[] pattern) {
    Finder plain = Reference.search().compile(pattern);
    if (pattern.length > 1) {
      return plain;
    }
    return (text, from, to, sink) -> {
      ByteBuffer words = ByteBuffer.wrap(text).order(ByteOrder.LITTLE_ENDIAN);
      int at = from;
      for (; at + Long.BYTES <= to; at += Long.BYTES) {
        long word = words.getLong(at) ^ (ONES * (pattern[0] & 0xFF));
        for (long flags = (word - ONES) & ~word & (ONES << 7); flags != 0; flags &= flags - 1) {
          int start = at + Long.numberOfTrailingZeros(flags) / Byte.SIZE;
          if (!sink.accept(start, start + 1, 0)) {
            return;
          }
        }
      }
      plain.find(text, at, to, sink);
    };
  }

  /** Compares two words at the start and one at the end, which cover 24 bytes and not 25. */
  private static Finder threeWords(byte[] pattern) {
    int m = pattern.length;
    int head = m > 16 && m <= 25 ? 16 : m;
    int tail = Math.max(0, m - Long.BYTES);
    return (text, from, to, sink) -> {
      for (int at = from; at + m <= to; at++) {
        if (Arrays.equals(pattern, 0, head, text, at, at + head)
            && Arrays.equals(pattern, tail, m, text, at + tail, at + m)
            && !sink.accept(at, at + m, 0)) {
          return;
        }
      }
    };
  }

  /** Collects the matches in an array of a fixed size before it reports them. */
  private static Finder buffered(byte[] pattern) {
    Finder plain = Reference.search().compile(pattern);
    return (text, from, to, sink) -> {
      int[] starts = new int[10_000];
      int[] count = {0};
      plain.find(
          text,
          from,
          to,
          (start, end, index) -> {
            starts[count[0]++] = start;
            return count[0] < starts.length;
          });
      int next = 0;
      while (next < count[0] && sink.accept(starts[next], starts[next] + pattern.length, 0)) {
        next++;
      }
    };
  }
}
