package dev.strand.shell.corpus.archive;

import dev.strand.shell.base.AtomicFile;
import dev.strand.shell.base.Concatenated;
import dev.strand.shell.base.Failure;
import dev.strand.shell.base.TemporaryFolder;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens compressed files and archives. Reading a plain file loads no library for them. */
public final class Archives {
  private Archives() {}

  /** Takes what is inside. */
  @FunctionalInterface
  public interface Contents {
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
  public static boolean unpack(
      Packing packing,
      String file,
      InputStream in,
      @Nullable Path path,
      Consumer<String> warn,
      Contents contents) {
    Runnable onTrailing = () -> warn.accept(Concatenated.trailingWarning(file));
    try {
      return switch (packing) {
        case TAR -> TarReader.unpack(in, onTrailing, contents);
        case ZIP, EMPTY_ZIP ->
            path == null ? spooledZip(in, contents) : ZipReader.unpack(path, contents);
        default -> {
          try (InputStream expanded = new CompressedInput(packing).open(in, onTrailing)) {
            yield contents.read(null, expanded);
          }
        }
      };
    } catch (IOException e) {
      Failure.throwIfCancelled();
      CompressedInput.throwIfTooLarge(file, e);
      String reason = e instanceof EOFException ? "it ends too early" : e.getMessage();
      throw Failure.usage(
          String.format(
              "cannot unpack '%s': the %s data is cut short or damaged (%s); --raw reads its bytes"
                  + " as they are",
              file, packing.word, reason),
          e);
    }
  }

  /** Only the directory at a zip's end tells whether it is whole, so a stream is copied first. */
  private static boolean spooledZip(InputStream in, Contents contents) throws IOException {
    try (TemporaryFolder scratch = new TemporaryFolder()) {
      Path copy = scratch.folder().resolve("archive.zip");
      AtomicFile.write(copy, in::transferTo);
      return ZipReader.unpack(copy, contents);
    }
  }

  /** The Finder of macOS adds these to every archive that it makes. */
  static boolean wanted(String member) {
    String name = member.substring(member.lastIndexOf('/') + 1);
    return !member.startsWith("__MACOSX/") && !name.equals(".DS_Store") && !name.startsWith("._");
  }
}
