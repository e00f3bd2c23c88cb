package dev.strand.shell.base;

import java.io.IOException;

/** Standard output cannot be written. */
public final class OutputFailure extends RuntimeException {
  public OutputFailure(IOException cause) {
    super("cannot write the output: " + cause.getMessage(), cause);
  }

  /** Returns true if the reader has merely gone, as {@code head} does. */
  public boolean closedPipe() {
    return String.valueOf(getMessage()).contains("pipe");
  }
}
