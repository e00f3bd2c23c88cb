package dev.strand.shell.families.compress;

import dev.strand.api.CompressionAlgorithm;
import dev.strand.api.Costs;
import dev.strand.shell.base.Concatenated;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPOutputStream;

/** The JDK's zlib, in the gzip format. */
public final class JdkDeflate implements CompressionAlgorithm {
  private static final int BUFFER = 1 << 16;

  @Override
  public String name() {
    return "jdk-deflate";
  }

  @Override
  public String summary() {
    return "GZIPOutputStream: LZ77 and Huffman codes, in native code, at the default level.";
  }

  @Override
  public Costs costs() {
    return new Costs("n", "n", "256 KiB, off the heap");
  }

  @Override
  public boolean recognizes(byte[] head) {
    return head.length >= 2 && head[0] == 0x1F && head[1] == (byte) 0x8B;
  }

  @Override
  public void compress(InputStream in, OutputStream out) throws IOException {
    try (OutputStream gzip = new GZIPOutputStream(leftOpen(out), BUFFER)) {
      in.transferTo(gzip);
    }
  }

  @Override
  public void expand(InputStream in, OutputStream out) throws IOException {
    expand(in, out, () -> {});
  }

  /** Calls {@code onTrailing} if bytes after the last member are ignored. */
  public void expand(InputStream in, OutputStream out, Runnable onTrailing) throws IOException {
    try (InputStream gzip = Concatenated.gzip(in, onTrailing)) {
      gzip.transferTo(out);
    }
  }

  /** Closing a gzip stream frees zlib's memory, but would also close the caller's stream. */
  private static OutputStream leftOpen(OutputStream stream) {
    return new FilterOutputStream(stream) {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        out.write(bytes, from, length);
      }

      @Override
      public void close() {}
    };
  }
}
