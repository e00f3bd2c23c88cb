package dev.strand.shell.bytes;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A buffered stream whose unread bytes, {@code buffer[at, end)}, can be looked at in place. */
public final class Lookahead extends BulkInput {
  /** The buffer's size, and so the most that a guess is based on. */
  public static final int SAMPLE = 1 << 16;

  public final byte[] buffer = new byte[SAMPLE];
  public int at;
  public int end;

  private final InputStream in;
  private long taken;
  private boolean ended;

  public Lookahead(InputStream in) {
    this.in = in;
  }

  /** Returns true if nothing follows the bytes in the buffer. */
  public boolean ended() {
    return ended;
  }

  /** Returns how far into the stream {@code buffer[index]} is. */
  public long offset(int index) {
    return taken - (end - index);
  }

  /** Moves the unread bytes to the front and reads once; returns false if nothing came. */
  public boolean fill() throws IOException {
    System.arraycopy(buffer, at, buffer, 0, end - at);
    end -= at;
    at = 0;
    if (ended || end == SAMPLE) {
      return false;
    }
    int count = in.read(buffer, end, SAMPLE - end);
    ended = count < 0;
    end += Math.max(0, count);
    taken += Math.max(0, count);
    return !ended;
  }

  /**
   * Returns the next bytes and leaves them unread. It waits for a full buffer, except that a slow
   * pipe that has sent whole lines of UTF-8, as {@code tail -f} does, is sampled at once.
   */
  public byte[] sample(boolean live) throws IOException {
    boolean more = true;
    while (more && !(live && wholeLines() && in.available() == 0)) {
      more = fill();
    }
    return Arrays.copyOfRange(buffer, at, end);
  }

  private boolean wholeLines() {
    return end > at && buffer[end - 1] == '\n' && Bytes.textEnd(buffer, at, end) == end;
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    while (at == end) {
      if (!fill()) {
        return -1;
      }
    }
    int count = Math.min(length, end - at);
    System.arraycopy(buffer, at, into, from, count);
    at += count;
    return count;
  }

  @Override
  public int available() throws IOException {
    return at < end || ended ? end - at : in.available();
  }
}
