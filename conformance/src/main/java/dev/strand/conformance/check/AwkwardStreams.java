package dev.strand.conformance.check;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;

/** Streams that behave as badly as their contracts allow, and note what is done to them. */
public final class AwkwardStreams {
  private AwkwardStreams() {}

  /** What a stream throws when it has been set to fail. */
  public static final class Failure extends IOException {
    private static final long serialVersionUID = 1L;

    Failure() {
      super("the stream failed");
    }
  }

  /** Like a pipe, it has no mark and never says that bytes are available. */
  public static final class Source extends InputStream {
    /** Reads at the end after which a codec is taken to be looping there. */
    private static final int PATIENCE = 100_000;

    private final byte[] bytes;
    private int position;
    private int readsAtEnd;
    public boolean trickles;
    public boolean failsAtEnd;
    public boolean closed;
    public Runnable afterRead = () -> {};

    public Source(byte[] bytes) {
      this.bytes = bytes;
    }

    public int unread() {
      return bytes.length - position;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      Objects.checkFromIndexSize(offset, length, into.length);
      if (length == 0) {
        return 0;
      }
      int count = Math.min(Math.min(length, unread()), trickles ? 1 + position % 3 : length);
      if (count == 0) {
        Mismatch.unless(++readsAtEnd < PATIENCE, "a stop at the end of the input", "endless reads");
        if (failsAtEnd) {
          throw new Failure();
        }
      }
      System.arraycopy(bytes, position, into, offset, count);
      position += count;
      if (position > bytes.length / 2) {
        afterRead.run();
      }
      return count == 0 ? -1 : count;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  /** Fails once it holds {@code capacity} bytes, so that endless output cannot fill the heap. */
  public static final class Target extends OutputStream {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final long capacity;
    public boolean closed;

    public Target(long capacity) {
      this.capacity = capacity;
    }

    public byte[] bytes() {
      return bytes.toByteArray();
    }

    @Override
    public void write(int value) throws IOException {
      reserve(1);
      bytes.write(value);
    }

    @Override
    public void write(byte[] from, int offset, int length) throws IOException {
      reserve(length);
      bytes.write(from, offset, length);
    }

    private void reserve(int length) throws Failure {
      if (length > capacity - bytes.size()) {
        throw new Failure();
      }
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
