package dev.strand.conformance;

import dev.strand.api.CompressionAlgorithm;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Lempel and Ziv's sliding window, with one mistake or, given null, none. A copy is an escape byte,
 * four bits of length and twelve of distance; the distance 0 stands for the escape byte itself.
 */
record WindowMutant(Fault fault) implements CompressionAlgorithm {
  enum Fault {
    WINDOW_IS_ONE_TOO_WIDE(Mutant.LARGE),
    COPIES_AN_OVERLAP_AS_A_BLOCK(5),
    WRITES_THE_ESCAPE_BYTE_BARE(1);

    final int size;

    Fault(int size) {
      this.size = size;
    }
  }

  private static final int ESCAPE = 0x90;
  private static final int SHORTEST = 4;

  static Stream<Mutant> all() {
    return Arrays.stream(Fault.values())
        .map(f -> new Mutant(f.name(), new WindowMutant(f), "round-trip", f.size));
  }

  @Override
  public String name() {
    return "mutant";
  }

  @Override
  public void compress(InputStream in, OutputStream out) throws IOException {
    byte[] text = in.readAllBytes();
    int window = fault == Fault.WINDOW_IS_ONE_TOO_WIDE ? 4096 : 4095;
    int[] latest = new int[1 << 14];
    for (int at = 0; at < text.length; ) {
      int end = Math.min(text.length, at + SHORTEST + 15);
      int slot = Arrays.hashCode(Arrays.copyOfRange(text, at, at + SHORTEST)) & (latest.length - 1);
      int distance = at - latest[slot];
      latest[slot] = at;
      int length = 0;
      while (distance > 0
          && at + length < end
          && text[at + length] == text[at + length - distance]) {
        length++;
      }
      if (length >= SHORTEST && distance <= window) {
        out.write(ESCAPE);
        out.write((length - SHORTEST) << 4 | (distance >> 8 & 15));
        out.write(distance);
        at += length;
      } else {
        boolean escaped = text[at] == (byte) ESCAPE && fault != Fault.WRITES_THE_ESCAPE_BYTE_BARE;
        out.write(new byte[] {text[at++], 0, 0}, 0, escaped ? 3 : 1);
      }
    }
  }

  @Override
  public void expand(InputStream in, OutputStream out) throws IOException {
    byte[] packed = in.readAllBytes();
    byte[] text = new byte[7 * packed.length];
    int size = 0;
    for (int at = 0; at < packed.length; ) {
      byte next = packed[at++];
      int copy = next == (byte) ESCAPE ? (packed[at++] & 0xFF) << 8 | (packed[at++] & 0xFF) : 0;
      int distance = copy & 4095;
      int length = distance == 0 ? 1 : SHORTEST + (copy >> 12);
      if (distance == 0) {
        text[size] = next;
      } else if (fault == Fault.COPIES_AN_OVERLAP_AS_A_BLOCK) {
        System.arraycopy(text, size - distance, text, size, length);
      } else {
        for (int to = size; to < size + length; to++) {
          text[to] = text[to - distance];
        }
      }
      size += length;
    }
    out.write(text, 0, size);
  }
}
