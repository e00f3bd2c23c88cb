package dev.strand.shell.corpus;

import dev.strand.shell.base.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Standard input, which serves either the commands as a corpus or the shell as its lines. */
public final class StandardInput extends InputStream {
  /** A CI job often has a pipe here that nobody writes to or closes. */
  private static final int PATIENCE_SECONDS = 2;

  private final InputStream in;
  private final Redirections redirections;
  private volatile boolean taken;
  private volatile boolean used;

  /** The read of the first byte, until that byte is passed on. */
  private volatile @Nullable FutureTask<Integer> first;

  public StandardInput(InputStream in, Redirections redirections) {
    this.in = in;
    this.redirections = redirections;
  }

  public Redirections redirections() {
    return redirections;
  }

  /** Takes the stream away from the commands, which would swallow the lines that follow them. */
  public InputStream take() {
    taken = true;
    return in;
  }

  /** Returns true for a pipe or a file that is not the script. */
  boolean offered() {
    return redirections.piped() && !taken;
  }

  /** Returns true if a command has read from a pipe or a file here. */
  boolean used() {
    return used && offered();
  }

  /** Returns true if text waits here that no command has read. */
  public boolean hasUnreadText() {
    try {
      return offered() && !used && available() > 0;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /** Waits a while for the first byte, and leaves it unread. If none comes, says what is wrong. */
  Optional<String> awaitText() {
    if (used) {
      return Optional.of("has been read already");
    } else if (hasUnreadText()) {
      return Optional.empty();
    }
    FutureTask<Integer> read = first;
    if (read == null) {
      read = new FutureTask<>(in::read);
      first = read;
      Thread reader = new Thread(read, "standard input");
      reader.setDaemon(true);
      reader.start();
    }
    try {
      boolean empty = read.get(PATIENCE_SECONDS, TimeUnit.SECONDS) < 0;
      return empty ? Optional.of("is empty") : Optional.empty();
    } catch (TimeoutException e) {
      return Optional.of("sent nothing in " + PATIENCE_SECONDS + " seconds");
    } catch (ExecutionException e) {
      return Optional.of("cannot be read");
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    if (taken) {
      throw Failure.usage(
          "'-' cannot be read, since the commands come from standard input; name a file, or give"
              + " the commands with -c");
    }
    used = true;
    FutureTask<Integer> read = first;
    if (read == null || length == 0) {
      return in.read(bytes, from, length);
    }
    try {
      int value = read.get();
      first = null;
      if (value < 0) {
        return -1;
      }
      bytes[from] = (byte) value;
      return 1;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    } catch (InterruptedException e) {
      throw cancelled();
    }
  }

  @Override
  public int available() throws IOException {
    // The stream is locked for as long as the first read waits.
    return first == null ? in.available() : 0;
  }

  private static Failure cancelled() {
    Thread.currentThread().interrupt();
    return Failure.cancelled();
  }
}
