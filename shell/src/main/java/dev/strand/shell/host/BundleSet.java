package dev.strand.shell.host;

import dev.strand.shell.base.Failure;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * The bundles of a host, from which another process can start the same.
 *
 * @param jars their paths, in the order they were installed
 */
public record BundleSet(List<String> jars) implements Serializable {
  /** Returns the jars in a folder, by name. */
  public static BundleSet in(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return new BundleSet(
          files.map(Path::toString).filter(name -> name.endsWith(".jar")).sorted().toList());
    } catch (IOException e) {
      throw Failure.file("list the bundles in", folder, e);
    }
  }
}
