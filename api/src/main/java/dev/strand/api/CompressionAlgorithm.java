package dev.strand.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * A lossless codec. The family {@code compress}. Both directions read {@code in} to its end, leave
 * none of their output in a buffer of their own, and close neither stream.
 */
public interface CompressionAlgorithm extends Algorithm {
  /**
   * Writes the compressed form of {@code in} to {@code out}.
   *
   * @throws IOException if a stream fails
   */
  void compress(InputStream in, OutputStream out) throws IOException;

  /**
   * Writes the bytes that {@code in} was compressed from to {@code out}.
   *
   * @throws IOException if a stream fails, or {@code in} is seen to be damaged or in another format
   */
  void expand(InputStream in, OutputStream out) throws IOException;

  /**
   * Returns true if a stream that starts with {@code head} is in this codec's format, so that the
   * user need not name the codec to expand it.
   *
   * @param head the stream's first 64 bytes, or all of a shorter one
   */
  default boolean recognizes(byte[] head) {
    return false;
  }

  /** Returns true if a cut or altered stream makes {@link #expand} throw, not give other bytes. */
  default boolean detectsDamage() {
    return false;
  }

  /** Returns the tables that {@link #compress} builds for {@code input}. */
  default List<Exhibit> explain(byte[] input) {
    return List.of();
  }
}
