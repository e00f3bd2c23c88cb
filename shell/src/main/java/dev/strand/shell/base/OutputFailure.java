package dev.strand.shell.base;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;

/** Standard output cannot be written. */
public final class OutputFailure extends RuntimeException {
  public OutputFailure(IOException cause) {
    super("cannot write the output: " + cause.getMessage(), cause);
  }

  /** Returns true if the reader has merely gone, as {@code head} does. */
  public boolean closedPipe() {
    String message = String.valueOf(getMessage());
    // Windows has other words for it, and its Pipe is made of sockets.
    return message.contains("pipe") || brokenPipeText().filter(message::endsWith).isPresent();
  }

  /** Java gives no errno, only its text in the user's language. So break a pipe and read that. */
  private static Optional<String> brokenPipeText() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      }
      return Optional.empty();
    } catch (IOException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }
}
