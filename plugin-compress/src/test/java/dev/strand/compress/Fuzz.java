package dev.strand.compress;

import dev.strand.api.CompressionAlgorithm;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;

/** A target for Jazzer. An input serves as a text, as a stream, and as the payload of a block. */
public final class Fuzz {
  private static final List<CompressionAlgorithm> CODECS =
      List.of(new Lzw(), new Huffman(), new AlphabetPack(), new RunLength());

  /** The magic, the version and the codec's letter. */
  private static final int HEADER = 6;

  private Fuzz() {}

  /** Fails unless the text comes back, and each stream is expanded or refused with a reason. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length < 2) {
      return;
    }
    CompressionAlgorithm codec = CODECS.get(Math.floorMod(input[0], CODECS.size()));
    byte[] data = Arrays.copyOfRange(input, 2, input.length);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    codec.compress(new ByteArrayInputStream(data), out);
    byte[] packed = out.toByteArray();
    out.reset();
    codec.expand(new ByteArrayInputStream(packed), out);
    if (!Arrays.equals(out.toByteArray(), data)) {
      throw new AssertionError(codec.name() + " gives other bytes back");
    }
    expand(codec, data);
    expand(
        codec,
        codec instanceof Lzw
            ? ByteBuffer.allocate(2 + data.length).put(packed, 0, 2).put(data).array()
            : block(packed, 1 + (input[1] & 0xFF), data));
  }

  /** With a true checksum, the payload reaches the decoder. */
  private static byte[] block(byte[] header, int expandedLength, byte[] payload) {
    ByteBuffer stream = ByteBuffer.allocate(HEADER + 3 * Integer.BYTES + payload.length);
    stream.put(header, 0, HEADER).putInt(expandedLength).putInt(payload.length).put(payload);
    CRC32C checksum = new CRC32C();
    checksum.update(stream.array(), 0, stream.position());
    return stream.putInt((int) checksum.getValue()).array();
  }

  private static void expand(CompressionAlgorithm codec, byte[] stream) {
    try {
      codec.expand(new ByteArrayInputStream(stream), OutputStream.nullOutputStream());
    } catch (IOException refused) {
      if (refused.getMessage() == null) {
        throw new AssertionError(codec.name() + " gives no reason", refused);
      }
    }
  }
}
