package dev.strand.shell.bytes;

import dev.strand.shell.base.Failure;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * A stream that ends where its source fails, and keeps the fault for later. So its reader finishes
 * a damaged file in good order, and can go on to the next.
 */
public final class InputUntilFault extends BulkInput {
  private final InputStream in;
  private @Nullable Exception fault;

  public InputUntilFault(InputStream in) {
    this.in = in;
  }

  @Override
  public int read(byte[] into, int from, int length) {
    try {
      return fault == null ? in.read(into, from, length) : -1;
    } catch (IOException | Failure e) {
      Failure.throwIfCancelled();
      fault = e;
      return -1;
    }
  }

  @Override
  public int available() throws IOException {
    return fault == null ? in.available() : 0;
  }

  public void throwFault() throws IOException {
    if (fault instanceof IOException e) {
      throw e;
    } else if (fault instanceof Failure e) {
      throw e;
    }
  }
}
