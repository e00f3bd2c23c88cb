package dev.strand.shell.install;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * One build of a bundle.
 *
 * @param name the bundle's short name
 * @param jar this process's own copy, whose file name no other build has; missing if the stored one
 *     is damaged
 * @param source where it came from, as {@code install} takes it; empty if it cannot be had again
 */
public record Build(String name, Path jar, String source) {
  boolean intact() {
    return Files.exists(jar);
  }

  boolean sameAs(Build other) {
    try {
      return Files.mismatch(jar, other.jar) < 0;
    } catch (IOException damaged) {
      return false;
    }
  }
}
