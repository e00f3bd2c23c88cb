package dev.strand.shell.base;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * One member of a gzip file (RFC 1952). Unlike {@code GZIPInputStream}, which takes a damaged later
 * member for the file's end, it stops right after its own trailer.
 */
final class GzipMember extends InputStream {
  private static final int MAGIC_AND_METHOD = 0x088B1F;
  private static final int HEADER_CRC = 2;
  private static final int EXTRA = 4;
  private static final int NAME = 8;
  private static final int COMMENT = 16;
  private static final int RESERVED = 0xE0;

  private final BufferedInputStream in;
  private final byte[] chunk = new byte[1 << 14];
  private final CRC32 crc = new CRC32();
  private final Inflater inflater;
  private int chunkLength;
  private boolean ended;

  GzipMember(BufferedInputStream in) throws IOException {
    this.in = in;
    readHeader(new CheckedInputStream(in, crc));
    crc.reset();
    inflater = new Inflater(true);
  }

  private void readHeader(InputStream header) throws IOException {
    require(number(header, 3) == MAGIC_AND_METHOD, "a member does not start as gzip does");
    int flags = number(header, 1);
    require((flags & RESERVED) == 0, "a header has unknown flags");
    header.skipNBytes(6); // The time, the level and the system.
    if ((flags & EXTRA) != 0) {
      header.skipNBytes(number(header, 2));
    }
    for (int strings = Integer.bitCount(flags & (NAME | COMMENT)); strings > 0; ) {
      strings -= number(header, 1) == 0 ? 1 : 0;
    }
    if ((flags & HEADER_CRC) != 0) {
      require(number(in, 2) == (crc.getValue() & 0xFFFF), "a header's checksum is wrong");
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    while (!ended) {
      int count;
      try {
        count = inflater.inflate(into, from, length);
      } catch (DataFormatException e) {
        throw new IOException(e.getMessage(), e);
      }
      if (count > 0 || length == 0) {
        crc.update(into, from, count);
        return count;
      } else if (inflater.finished()) {
        readTrailer();
      } else {
        in.mark(chunk.length + 1);
        chunkLength = in.read(chunk);
        if (chunkLength < 0) {
          throw new EOFException();
        }
        inflater.setInput(chunk, 0, chunkLength);
      }
    }
    return -1;
  }

  private void readTrailer() throws IOException {
    in.reset();
    in.skipNBytes(chunkLength - inflater.getRemaining());
    require(number(in, 4) == (int) crc.getValue(), "a checksum is wrong");
    require(number(in, 4) == (int) inflater.getBytesWritten(), "a length is wrong");
    ended = true;
  }

  /** Frees zlib's memory, and leaves the source open. */
  @Override
  public void close() {
    inflater.end();
  }

  /** Reads a little-endian number. */
  private static int number(InputStream from, int bytes) throws IOException {
    int value = 0;
    for (int i = 0; i < bytes; i++) {
      int next = from.read();
      if (next < 0) {
        throw new EOFException();
      }
      value |= next << (Byte.SIZE * i);
    }
    return value;
  }

  private static void require(boolean holds, String fault) throws IOException {
    if (!holds) {
      throw new IOException(fault);
    }
  }
}
