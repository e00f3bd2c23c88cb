package dev.strand.shell.base;

import java.io.File;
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
      throw Failure.usage("'" + typed + "' is not a path: " + e.getReason(), e);
    }
  }

  /** Returns the user's home folder, where {@code HOME} overrides the account's. */
  public static Path home() {
    String home = System.getenv("HOME");
    return Path.of(home == null || home.isEmpty() ? System.getProperty("user.home") : home);
  }
}
