package dev.strand.shell.install;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** The product's own jars that an author builds against. */
final class ApiJars {
  private ApiJars() {}

  static Path holding(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
