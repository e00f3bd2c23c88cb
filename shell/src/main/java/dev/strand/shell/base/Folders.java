package dev.strand.shell.base;

import java.nio.file.Path;
import java.util.Optional;

/**
 * Where Strand's files are.
 *
 * @param product the unpacked package, with {@code lib} and {@code bundles}; may be read-only
 * @param home the user's installed bundles and history; may be missing or read-only
 */
public record Folders(Path product, Path home) {
  /** Takes the product's folder from the launcher, and the home from the environment. */
  public static Folders ofThisProcess() {
    String product = System.getProperty("strand.dir");
    if (product == null) {
      throw Failure.usage("the property strand.dir is not set; start Strand with bin/strand");
    }
    return new Folders(Path.of(product), variable("STRAND_HOME").orElseGet(Folders::defaultHome));
  }

  public Path bundles() {
    return product.resolve("bundles");
  }

  private static Path defaultHome() {
    String system = System.getProperty("os.name");
    Path data;
    if (system.startsWith("Windows")) {
      data = variable("LOCALAPPDATA").orElse(UserPath.home());
    } else if (system.startsWith("Mac")) {
      data = UserPath.home().resolve("Library/Application Support");
    } else {
      data = variable("XDG_DATA_HOME").orElse(UserPath.home().resolve(".local/share"));
    }
    return data.resolve("strand");
  }

  private static Optional<Path> variable(String name) {
    String value = System.getenv(name);
    return value == null || value.isEmpty()
        ? Optional.empty()
        : Optional.of(UserPath.of(value).toAbsolutePath());
  }
}
