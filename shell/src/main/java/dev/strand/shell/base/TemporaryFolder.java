package dev.strand.shell.base;

import static java.nio.file.attribute.PosixFilePermissions.asFileAttribute;
import static java.nio.file.attribute.PosixFilePermissions.fromString;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.util.concurrent.ThreadLocalRandom;

/** A temporary folder, private to this process, that goes away with all it holds. */
public final class TemporaryFolder implements AutoCloseable {
  private final Path folder;

  public TemporaryFolder() {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      folder = makeIn(temporary);
    } catch (IOException e) {
      // The file that is missing is the new folder, so Failure's own words would mislead.
      String reason = Files.isDirectory(temporary) ? "it cannot be written" : "no such folder";
      IOException cause = e instanceof NoSuchFileException ? new IOException(reason, e) : e;
      throw Failure.file("make a temporary folder in", temporary, cause)
          .adding("name another with JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
    }
  }

  /**
   * {@link Files#createTempDirectory} would start SecureRandom, at a cost of 20 ms. The name need
   * not be secret: one that is taken, even by a link, is passed over, and only the owner may enter.
   */
  private static Path makeIn(Path parent) throws IOException {
    FileAttribute<?>[] ownerOnly =
        parent.getFileSystem().supportedFileAttributeViews().contains("posix")
            ? new FileAttribute<?>[] {asFileAttribute(fromString("rwx------"))}
            : new FileAttribute<?>[0];
    while (true) {
      String name = "strand-" + Long.toHexString(ThreadLocalRandom.current().nextLong());
      try {
        return Files.createDirectory(parent.resolve(name), ownerOnly);
      } catch (FileAlreadyExistsException taken) {
        // Another name will do.
      }
    }
  }

  public Path folder() {
    return folder;
  }

  @Override
  public void close() {
    delete(folder);
  }

  /** Deletes a tree, but for what cannot be deleted, such as a jar that Windows holds open. */
  public static void delete(Path tree) {
    File file = tree.toFile();
    File[] children = Files.isSymbolicLink(tree) ? null : file.listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    file.delete();
  }
}
