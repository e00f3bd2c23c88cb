package dev.strand.shell.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.OutputFailure;
import java.io.IOException;
import java.io.OutputStream;

/** Buffered UTF-8 output, whose failures cannot be mistaken for those of a result's input. */
final class Output {
  private final OutputStream stream;
  private final byte[] buffer = new byte[1 << 16];
  private int used;

  Output(OutputStream stream) {
    this.stream = stream;
  }

  void write(CharSequence text) {
    write(text.toString().getBytes(UTF_8));
  }

  void write(byte[] bytes) {
    for (int at = 0; at < bytes.length; ) {
      int length = Math.min(bytes.length - at, buffer.length - used);
      System.arraycopy(bytes, at, buffer, used, length);
      at += length;
      used += length;
      if (used == buffer.length) {
        flush();
      }
    }
  }

  void spaces(int count) {
    for (int i = 0; i < count; i++) {
      room(1);
      buffer[used++] = ' ';
    }
  }

  /** Returns how many characters {@link #count} writes. */
  static int countWidth(long number) {
    int digits = 1;
    for (long rest = number; rest >= 10; rest /= 10) {
      digits++;
    }
    return digits + (digits - 1) / 3;
  }

  /** Writes a number that is not negative as {@code Units.count} does, and makes no string. */
  void count(long number, int width) {
    room(width);
    long rest = number;
    for (int place = 1; place <= width; place++) {
      if (place % 4 == 0) {
        buffer[used + width - place] = ',';
      } else {
        buffer[used + width - place] = (byte) ('0' + rest % 10);
        rest /= 10;
      }
    }
    used += width;
  }

  private void room(int bytes) {
    if (buffer.length - used < bytes) {
      flush();
    }
  }

  void write(AtomicFile.Content content) {
    flush();
    try {
      content.writeTo(stream);
    } catch (IOException e) {
      throw new OutputFailure(e);
    }
  }

  void line(CharSequence text) {
    line(text.toString().getBytes(UTF_8));
  }

  void line(byte[] bytes) {
    write(bytes);
    endLine();
  }

  void endLine() {
    room(1);
    buffer[used++] = '\n';
  }

  void flush() {
    try {
      stream.write(buffer, 0, used);
      stream.flush();
    } catch (IOException e) {
      throw new OutputFailure(e);
    } finally {
      used = 0;
    }
  }
}
