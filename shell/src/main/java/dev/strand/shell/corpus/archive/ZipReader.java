package dev.strand.shell.corpus.archive;

import dev.strand.shell.base.Failure;
import dev.strand.shell.bytes.GuardedInput;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;

/** Reads a zip with the checks that the library omits: its count, local headers and checksums. */
final class ZipReader {
  private static final int LOCAL_SIGNATURE = 0x04034B50;
  private static final int LOCAL_LENGTH = 30;
  private static final int END_SIGNATURE = 0x06054B50;
  private static final int END_LENGTH = 22;
  private static final int END_COUNT_AT = 10;
  private static final int MAX_SHORT = 0xFFFF;

  private ZipReader() {}

  /** Passes on each member, and returns false if it was told to stop. */
  static boolean unpack(Path path, Archives.Contents contents) throws IOException {
    try (FileChannel file = FileChannel.open(path);
        ZipFile zip = open(path)) {
      List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
      checkCount(file, entries.size());
      ZipNames names = new ZipNames(entries);
      for (ZipArchiveEntry entry : entries) {
        String name = names.of(entry);
        checkLocalHeader(file, entry, name);
        boolean plain = !entry.isDirectory() && !entry.isUnixSymlink();
        if (plain && Archives.wanted(name) && !member(zip, entry, name, contents)) {
          return false;
        }
      }
      return true;
    }
  }

  private static ZipFile open(Path path) throws IOException {
    try {
      return GuardedInput.call(() -> ZipFile.builder().setPath(path).get());
    } catch (IOException e) {
      throw new IOException("its directory is missing or unreadable", e);
    }
  }

  private static boolean member(
      ZipFile zip, ZipArchiveEntry entry, String name, Archives.Contents contents)
      throws IOException {
    if (!zip.canReadEntryData(entry) || entry.getMethod() > ZipMethod.BZIP2.getCode()) {
      throw Failure.usage(
          "cannot unpack '"
              + name
              + "' from its zip: it is encrypted, or packed by a rare method; unzip it first");
    }
    try (CheckedInputStream member =
        new CheckedInputStream(
            GuardedInput.stream(GuardedInput.call(() -> zip.getInputStream(entry))), new CRC32())) {
      if (!contents.read(name, member)) {
        return false;
      }
      member.transferTo(OutputStream.nullOutputStream());
      if (member.getChecksum().getValue() != entry.getCrc()) {
        throw new IOException("the checksum of " + name + " is wrong");
      }
      return true;
    }
  }

  /** The library takes a damaged entry for the directory's end, and would lose all after it. */
  private static void checkCount(FileChannel file, int found) throws IOException {
    int length = (int) Math.min(file.size(), END_LENGTH + MAX_SHORT);
    ByteBuffer tail = read(file, file.size() - length, length);
    int at = length - END_LENGTH;
    while (at > 0 && tail.getInt(at) != END_SIGNATURE) {
      at--;
    }
    // Zip64 writes the greatest value here, and older programs let the count wrap around.
    int stated = tail.getChar(at + END_COUNT_AT);
    if (stated != MAX_SHORT && stated != (found & MAX_SHORT)) {
      throw new IOException("its directory has " + found + " of " + stated + " entries");
    }
  }

  /** A name has no checksum, but is stored twice. */
  private static void checkLocalHeader(FileChannel file, ZipArchiveEntry entry, String name)
      throws IOException {
    byte[] raw = entry.getRawName();
    ByteBuffer header = read(file, entry.getLocalHeaderOffset(), LOCAL_LENGTH + raw.length);
    if (header.getInt(0) != LOCAL_SIGNATURE
        || !header.position(LOCAL_LENGTH).equals(ByteBuffer.wrap(raw))) {
      throw new IOException("the header of " + name + " disagrees with the directory");
    }
  }

  private static ByteBuffer read(FileChannel file, long at, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      if (at < 0 || file.read(bytes, at + bytes.position()) < 0) {
        throw new EOFException();
      }
    }
    return bytes;
  }
}
