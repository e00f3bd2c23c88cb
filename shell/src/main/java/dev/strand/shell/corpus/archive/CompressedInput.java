package dev.strand.shell.corpus.archive;

import dev.strand.shell.base.Concatenated;
import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.GuardedInput;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.z.ZCompressorInputStream;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/** A format that compresses one stream of bytes: gzip, bzip2, xz or {@code .Z}. */
public final class CompressedInput {
  private final Packing packing;

  CompressedInput(Packing packing) {
    this.packing = packing;
  }

  /** Returns the format that starts with these bytes. */
  public static Optional<CompressedInput> of(byte[] head) {
    return Packing.of("", head).filter(Packing::compressed).map(CompressedInput::new);
  }

  public String name() {
    return packing.word;
  }

  /** Calls {@code onTrailing} if bytes after the end are ignored. */
  public void expand(InputStream in, OutputStream out, Runnable onTrailing) throws IOException {
    try (InputStream content = open(in, onTrailing)) {
      content.transferTo(out);
    }
  }

  InputStream open(InputStream in, Runnable onTrailing) throws IOException {
    return GuardedInput.stream(GuardedInput.call(() -> decoder(in, onTrailing)));
  }

  private InputStream decoder(InputStream in, Runnable onTrailing) throws IOException {
    // An xz header may ask for a dictionary of gibibytes.
    int kibibytes = (int) Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory() / 2048);
    return switch (packing) {
      case GZIP -> Concatenated.gzip(in, onTrailing);
      case BZIP2 ->
          new Concatenated(in, BZip2CompressorInputStream::new, CompressedInput::bzip2, onTrailing);
      case XZ -> new XZInputStream(in, kibibytes);
      default -> new ZCompressorInputStream(new BufferedInputStream(in), kibibytes);
    };
  }

  /** True for the start of a stream, even if it is cut or one of its bytes is wrong. */
  private static boolean bzip2(byte[] head) {
    int same = Concatenated.matching(head, "BZh");
    return (same == Math.min(head.length, 3)
            && (head.length < 4 || (head[3] >= '1' && head[3] <= '9')))
        || Concatenated.matching(head, "BZh91AY&SY") >= 8;
  }

  /** Throws a failure of its own if the data is sound, but too much for the heap. */
  static void throwIfTooLarge(String file, IOException trouble) {
    if (trouble instanceof MemoryLimitException limit) {
      throw Failure.usage(
          String.format(
              "cannot unpack '%s': its xz dictionary takes %d MiB, over half of the heap; unpack"
                  + " it first",
              file, limit.getMemoryNeeded() / 1024),
          trouble);
    }
  }
}
