package dev.strand.shell.base;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.Random;

/** Writes a file whole or not at all: under another name first, which is then renamed. */
public final class AtomicFile {
  private static final int BUFFER = 1 << 16;

  private AtomicFile() {}

  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Replaces {@code path}, following a symbolic link. A device or a pipe is written directly. */
  public static void write(Path path, Content content) {
    try {
      if (!Files.exists(path)) {
        replace(path.toAbsolutePath(), content);
      } else if (Files.isRegularFile(path)) {
        if (!Files.isWritable(path)) {
          throw new AccessDeniedException(path.toString());
        }
        replace(path.toRealPath(), content);
      } else {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path), BUFFER)) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw Failure.file("write", path, e);
    } catch (UncheckedIOException e) {
      throw Failure.file("write", path, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Fails as {@link #write} would, for a command that has long work to do first. */
  public static void requireWritable(Path path) {
    Path folder = path.toAbsolutePath().getParent();
    String name = path.toString();
    if (folder == null || Files.isDirectory(path)) {
      throw Failure.file("write", path, new FileSystemException(name, null, "it is a folder"));
    } else if (!Files.isDirectory(folder)) {
      throw Failure.file("write", path, new NoSuchFileException(name));
    } else if (!Files.isWritable(Files.exists(path) ? path : folder)) {
      throw Failure.file("write", path, new AccessDeniedException(name));
    }
  }

  private static void replace(Path target, Content content) throws IOException {
    Path partial =
        target.resolveSibling(".strand-" + Long.toHexString(new Random().nextLong()) + ".part");
    partial.toFile().deleteOnExit();
    try {
      try (FileChannel file =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        PosixFileAttributeView old =
            Files.getFileAttributeView(target, PosixFileAttributeView.class);
        if (old != null && Files.exists(target)) {
          Files.setPosixFilePermissions(partial, old.readAttributes().permissions());
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), BUFFER);
        content.writeTo(out);
        out.flush();
        // Before an existing file is given up, its successor must survive a power cut.
        if (Files.exists(target)) {
          file.force(false);
        }
      }
      Failure.throwIfCancelled();
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
