package dev.strand.shell.corpus.archive;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Concatenated;
import dev.strand.shell.bytes.GuardedInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarUtils;
import org.jspecify.annotations.Nullable;

/** Reads a tar with the checks that the library omits: each header's checksum, and the end mark. */
final class TarReader extends TarArchiveInputStream {
  private static final int SIZE_AT = 124;
  private static final int SIZE_LENGTH = 12;
  private static final int TYPE_AT = 156;

  /** Long names and pax attributes are held in memory. */
  private static final String METADATA_TYPES = "LKxXg";

  private static final int MOST_METADATA = 16 << 20;

  /** The library recurses for each such header before a member. */
  private static final int MOST_HEADERS = 64;

  private final InputStream source;
  private final Runnable onTrailing;
  private boolean atHeader;
  private int headers;

  private TarReader(InputStream source, Runnable onTrailing) {
    super(source, UTF_8.name());
    this.source = source;
    this.onTrailing = onTrailing;
  }

  /** Passes on each member, and returns false if it was told to stop. */
  static boolean unpack(InputStream in, Runnable onTrailing, Archives.Contents contents)
      throws IOException {
    try (TarReader tar = new TarReader(in, onTrailing)) {
      for (Optional<TarArchiveEntry> next = tar.member(); next.isPresent(); next = tar.member()) {
        TarArchiveEntry entry = next.get();
        boolean plain = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
        if (plain
            && Archives.wanted(entry.getName())
            && !contents.read(entry.getName(), GuardedInput.stream(tar))) {
          return false;
        }
      }
      return true;
    }
  }

  private Optional<TarArchiveEntry> member() throws IOException {
    headers = 0;
    return GuardedInput.call(() -> Optional.ofNullable(getNextEntry()));
  }

  /** The library calls this itself after a header that only describes the next one. */
  @Override
  public @Nullable TarArchiveEntry getNextEntry() throws IOException {
    atHeader = true;
    return super.getNextEntry();
  }

  @Override
  protected byte @Nullable [] readRecord() throws IOException {
    byte[] record = super.readRecord();
    if (atHeader) {
      atHeader = false;
      if (record == null) {
        throw new EOFException();
      }
      check(record);
    }
    return record;
  }

  private void check(byte[] header) throws IOException {
    if (Arrays.equals(header, new byte[header.length])) {
      // Reading on also reaches the checksum of a compressed tar.
      if (!Concatenated.onlyPadding(source)) {
        onTrailing.run();
      }
    } else if (!Packing.tarChecksumHolds(header)) {
      throw new IOException("a header's checksum is wrong");
    } else if (++headers > MOST_HEADERS
        || (METADATA_TYPES.indexOf(header[TYPE_AT]) >= 0
            && TarUtils.parseOctalOrBinary(header, SIZE_AT, SIZE_LENGTH) > MOST_METADATA)) {
      throw new IOException("a member's headers are too long");
    }
  }
}
