package dev.strand.shell.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Scratch;
import dev.strand.shell.base.WholeFile;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Opens compressed files and archives. Only this class loads the libraries for them. */
final class Archives {
  private Archives() {}

  /** Takes what is inside. */
  @FunctionalInterface
  interface Contents {
    /**
     * Reads one member to its end, or returns false to stop.
     *
     * @param member its path in the archive, or null for the content of a compressed file
     */
    boolean read(@Nullable String member, InputStream bytes) throws IOException;
  }

  /**
   * Passes on each member, and returns false if it was told to stop.
   *
   * @param path where the same bytes can be read in any order, if anywhere
   */
  static boolean unpack(
      Packing packing, String file, InputStream in, @Nullable Path path, Contents contents) {
    try {
      return switch (packing) {
        case TAR -> tar(in, contents);
        case ZIP, EMPTY_ZIP -> path == null ? spooledZip(in, contents) : zip(path, contents);
        default -> {
          try (InputStream expanded = expand(packing, in)) {
            yield contents.read(null, expanded);
          }
        }
      };
    } catch (IOException e) {
      Failure.throwIfCancelled();
      String reason = e instanceof EOFException ? "it ends too early" : e.getMessage();
      throw Failure.usage(
          String.format(
              "cannot unpack '%s': the %s data is cut short or damaged (%s); --raw reads its bytes"
                  + " as they are",
              file, packing.word, reason),
          e);
    }
  }

  /** Each of these formats allows several streams in a row, as {@code cat} and pbzip2 make. */
  private static InputStream expand(Packing packing, InputStream in) throws IOException {
    return switch (packing) {
      case GZIP ->
          GzipCompressorInputStream.builder()
              .setInputStream(in)
              .setDecompressConcatenated(true)
              .get();
      case BZIP2 -> new BZip2CompressorInputStream(new BufferedInputStream(in), true);
      default -> new XZInputStream(in);
    };
  }

  private static boolean tar(InputStream in, Contents contents) throws IOException {
    try (TarArchiveInputStream tar = new TarArchiveInputStream(in, UTF_8.name())) {
      long lastEnd = 0;
      for (TarArchiveEntry entry; (entry = tar.getNextEntry()) != null; ) {
        boolean plain = entry.isFile() && !entry.isSymbolicLink() && !entry.isLink();
        if (plain && wanted(entry.getName()) && !contents.read(entry.getName(), tar)) {
          return false;
        }
        tar.transferTo(OutputStream.nullOutputStream());
        lastEnd = tar.getBytesRead();
      }
      // The library takes a cut between two members for the end, which is a record of zeros.
      long record = TarConstants.DEFAULT_RCDSIZE;
      if (tar.getBytesRead() < (lastEnd + record - 1) / record * record + record) {
        throw new EOFException();
      }
      // The checksum of a compressed tar comes after that.
      in.transferTo(OutputStream.nullOutputStream());
      return true;
    }
  }

  /** Only the directory at a zip's end tells whether it is whole, so a stream is copied first. */
  private static boolean spooledZip(InputStream in, Contents contents) throws IOException {
    try (Scratch scratch = new Scratch()) {
      Path copy = scratch.folder().resolve("archive.zip");
      WholeFile.write(copy, in::transferTo);
      return zip(copy, contents);
    }
  }

  private static boolean zip(Path path, Contents contents) throws IOException {
    try (ZipFile zip = openZip(path)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        if (entry.isDirectory() || entry.isUnixSymlink() || !wanted(entry.getName())) {
          continue;
        }
        if (!zip.canReadEntryData(entry) || entry.getMethod() > ZipMethod.BZIP2.getCode()) {
          throw Failure.usage(
              "cannot unpack '"
                  + entry.getName()
                  + "' from its zip: it is encrypted, or packed by a rare method; unzip it first");
        }
        try (CheckedInputStream member =
            new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
          if (!contents.read(entry.getName(), member)) {
            return false;
          } else if (member.getChecksum().getValue() != entry.getCrc()) {
            throw new IOException("the checksum of " + entry.getName() + " is wrong");
          }
        }
      }
      return true;
    }
  }

  private static ZipFile openZip(Path path) throws IOException {
    try {
      return ZipFile.builder().setPath(path).get();
    } catch (IOException e) {
      throw new IOException("its directory is missing or unreadable", e);
    }
  }

  /** The Finder adds these to every archive that it makes. */
  private static boolean wanted(String member) {
    String name = member.substring(member.lastIndexOf('/') + 1);
    return !member.startsWith("__MACOSX/") && !name.equals(".DS_Store") && !name.startsWith("._");
  }
}
