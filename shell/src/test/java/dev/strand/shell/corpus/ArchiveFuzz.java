package dev.strand.shell.corpus;

import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.Lookahead;
import dev.strand.shell.corpus.archive.Archives;
import dev.strand.shell.corpus.archive.Packing;
import java.io.ByteArrayInputStream;

/** A target for Jazzer. An input is a file that may be compressed, or an archive. */
public final class ArchiveFuzz {
  /** A few sound bytes can stand for terabytes, so reading stops here. */
  private static final int ENOUGH = 1 << 18;

  private ArchiveFuzz() {}

  /** Fails unless the input is read, or refused with a reason. */
  public static void fuzzerTestOneInput(byte[] input) {
    Packing packing = Packing.of("", input).filter(Packing::readable).orElse(Packing.TAR);
    try {
      Archives.unpack(
          packing,
          "input",
          new Lookahead(new ByteArrayInputStream(input)),
          null,
          warning -> {},
          (member, bytes) -> bytes.readNBytes(ENOUGH).length < ENOUGH);
    } catch (Failure refused) {
      String message = String.valueOf(refused.getMessage());
      if (!message.startsWith("cannot unpack") || message.contains("(null)")) {
        throw new AssertionError("no reason", refused);
      }
    }
  }
}
