package dev.strand.shell;

import dev.strand.shell.base.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The product with only some of its bundles, for a test that starts Felix very often. */
public final class SmallProduct {
  private SmallProduct() {}

  /** Lays it out in a folder, with a home beside it. */
  public static Folders in(Path folder, String... bundles) throws IOException {
    Folders folders = new Folders(folder.resolve("product"), folder.resolve("home"));
    Files.createDirectories(folders.bundles());
    for (String bundle : bundles) {
      String jar = "bundles/" + bundle + ".jar";
      Files.copy(Shell.PRODUCT.resolve(jar), folders.product().resolve(jar));
    }
    Files.createSymbolicLink(folders.product().resolve("scr"), Shell.PRODUCT.resolve("scr"));
    return folders;
  }
}
