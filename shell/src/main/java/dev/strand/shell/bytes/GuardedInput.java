package dev.strand.shell.bytes;

import java.io.IOException;
import java.io.InputStream;

/**
 * Turns the unchecked exceptions that archive libraries throw on damaged data into checked ones.
 */
public final class GuardedInput {
  private GuardedInput() {}

  /** A call into the code that reads the input. */
  @FunctionalInterface
  public interface Call<T> {
    T run() throws IOException;
  }

  public static <T> T call(Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (IllegalArgumentException
        | IllegalStateException
        | IndexOutOfBoundsException
        | NegativeArraySizeException
        | ArithmeticException e) {
      throw new IOException("a field has an impossible value", e);
    }
  }

  public static InputStream stream(InputStream in) {
    return new BulkInput() {
      @Override
      public int read(byte[] into, int from, int length) throws IOException {
        return call(() -> in.read(into, from, length));
      }

      @Override
      public void close() throws IOException {
        in.close();
      }
    };
  }
}
