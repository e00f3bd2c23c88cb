package dev.strand.shell;

import dev.strand.shell.base.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The product with only some of its bundles, for a test that starts Felix very often. */
public final class SmallProduct {
  private SmallProduct() {}

  /** Copies these files and folders of the product into a folder, and puts a home beside them. */
  public static Folders in(Path folder, String... parts) throws IOException {
    Folders folders = new Folders(folder.resolve("product"), folder.resolve("home"));
    Files.createDirectories(folders.bundles());
    for (String part : parts) {
      try (Stream<Path> tree = Files.walk(Shell.PRODUCT.resolve(part))) {
        for (Path file : tree.toList()) {
          Files.copy(file, folders.product().resolve(Shell.PRODUCT.relativize(file)));
        }
      }
    }
    return folders;
  }
}
