package dev.strand.shell.base;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder, private to this process, that goes away with all it holds. */
public final class Scratch implements AutoCloseable {
  private final Path folder;

  public Scratch() {
    Path temporary = Path.of(System.getProperty("java.io.tmpdir"));
    try {
      folder = Files.createTempDirectory(temporary, "strand-");
    } catch (IOException e) {
      throw Failure.file("make a temporary folder in", temporary, e);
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
