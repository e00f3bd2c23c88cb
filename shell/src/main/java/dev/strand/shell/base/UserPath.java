package dev.strand.shell.base;

import java.io.File;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** Turns a path as typed into a {@link Path}. */
public final class UserPath {
  private UserPath() {}

  /** A leading {@code ~} is the home folder, as no system shell expands it at the prompt. */
  public static Path of(String typed) {
    try {
      if (typed.equals("~") || typed.startsWith("~/") || typed.startsWith("~" + File.separator)) {
        return Path.of(home().toString(), typed.substring(1));
      }
      return Path.of(typed);
    } catch (InvalidPathException e) {
      if (File.separatorChar == '/' && !typed.contains("\0")) {
        return ofBytes(typed);
      }
      throw Failure.usage("'" + typed + "' is not a path: " + e.getReason(), e);
    }
  }

  /** A URI is the only way to a name whose bytes the locale's encoding cannot write. */
  private static Path ofBytes(String typed) {
    Path path = Path.of(typed.startsWith("/") ? "/" : "");
    for (String name : typed.split("/", -1)) {
      if (!name.isEmpty()) {
        URI uri = URI.create("file:///" + ArgumentBytes.percentEncoded(name));
        path = path.resolve(Path.of(uri).getName(0));
      }
    }
    return path;
  }

  /** Returns the user's home folder, where {@code HOME} overrides the account's. */
  public static Path home() {
    String home = System.getenv("HOME");
    return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
  }
}
