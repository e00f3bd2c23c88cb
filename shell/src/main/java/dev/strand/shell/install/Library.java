package dev.strand.shell.install;

/** The product's own jars that an author builds against. */
final class Library {
  private Library() {}

  static List<Path> forCompiling() {
    return List.of(holding(Algorithm.class));
  }

  static Path holding(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
