package dev.strand.shell.base;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Streams that count their bytes, notice Ctrl-C, and keep their own failures apart. */
public final class MeteredStreams {
  private MeteredStreams() {}

  /** Input whose failure is a {@link Failure} that names the file. */
  public static final class In extends InputStream {
    private final InputStream source;
    private final Path path;
    private final LongConsumer progress;
    private long count;

    public In(InputStream source, Path path, LongConsumer progress) {
      this.source = new BufferedInputStream(unseekable(source), 1 << 16);
      this.path = path;
      this.progress = progress;
    }

    /** A channel's stream answers {@code available} by seeking, which fails on a named pipe. */
    private static InputStream unseekable(InputStream source) {
      return new FilterInputStream(source) {
        @Override
        public int available() {
          return 0;
        }
      };
    }

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int from, int length) {
      Failure.throwIfCancelled();
      try {
        int read = source.read(bytes, from, length);
        count += Math.max(read, 0);
        progress.accept(count);
        return read;
      } catch (IOException e) {
        throw Failure.file("read", path, e);
      }
    }

    public long count() {
      return count;
    }
  }

  /** Output that remembers a failure, whatever the writer makes of it. */
  public static final class Out extends OutputStream {
    private final OutputStream target;
    private @Nullable IOException failure;
    private long count;

    public Out(OutputStream target) {
      this.target = target;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      Failure.throwIfCancelled();
      try {
        target.write(bytes, from, length);
        count += length;
      } catch (IOException e) {
        failure = e;
        throw e;
      }
    }

    public void throwIfFailed() throws IOException {
      if (failure != null) {
        throw failure;
      }
    }

    public long count() {
      return count;
    }
  }
}
