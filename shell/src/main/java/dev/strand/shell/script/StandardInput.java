package dev.strand.shell.script;

import dev.strand.shell.base.Failure;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/**
 * Standard input, which serves either the commands as their {@code -} or the shell as its lines.
 */
public final class StandardInput extends FilterInputStream {
  private volatile boolean taken;

  public StandardInput(InputStream in) {
    super(in);
  }

  /** Takes the stream away from the commands, which would swallow the lines that follow them. */
  public InputStream take() {
    taken = true;
    return in;
  }

  @Override
  public int read() throws IOException {
    return untaken().read();
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    return untaken().read(bytes, from, length);
  }

  private InputStream untaken() {
    if (taken) {
      throw Failure.usage(
          "'-' cannot be read, since the commands come from standard input; name a file, or give"
              + " the commands with -c");
    }
    return in;
  }
}
