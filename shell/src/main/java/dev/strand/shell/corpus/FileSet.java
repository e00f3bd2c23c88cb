package dev.strand.shell.corpus;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.UserPath;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the files that a path, a folder or a glob stands for, in the order of their names. */
final class FileSet {
  static final String HIDDEN = "hidden files skipped";
  static final String SPECIAL = "pipes, devices, broken links and links to folders skipped";

  private static final String WILD = "*?[{";

  private final List<Path> files = new ArrayList<>();
  private final ReadingLog log;

  private FileSet(ReadingLog log) {
    this.log = log;
  }

  /**
   * Returns at least one file, unless some cannot be read. A name that exists is never taken for a
   * glob.
   */
  static List<Path> of(String typed, ReadingLog log) {
    FileSet set = new FileSet(log);
    if (typed.isEmpty()) {
      throw Failure.usage("the name of a corpus or file is empty");
    } else if (isGlob(typed)) {
      set.glob(typed);
      if (set.files.isEmpty() && !log.incomplete()) {
        throw Failure.usage("no file matches '" + typed + "'");
      }
    } else if (Files.isDirectory(UserPath.of(typed))) {
      set.walk(UserPath.of(typed), Integer.MAX_VALUE, path -> true, false);
      if (set.files.isEmpty() && !log.incomplete()) {
        throw Failure.usage("the folder '" + typed + "' holds no files, or only hidden ones");
      }
    } else {
      return List.of(UserPath.of(typed));
    }
    return set.files;
  }

  /** Returns true for a folder or a glob. */
  static boolean isSet(String typed) {
    return isGlob(typed) || Files.isDirectory(UserPath.of(typed));
  }

  static boolean isGlob(String typed) {
    return firstWild(typed) < typed.length() && !exists(typed);
  }

  static boolean exists(String typed) {
    try {
      return !typed.isEmpty() && Files.exists(UserPath.of(typed));
    } catch (Failure notAPath) {
      return false;
    }
  }

  private static int firstWild(String typed) {
    int at = 0;
    while (at < typed.length() && WILD.indexOf(typed.charAt(at)) < 0) {
      at++;
    }
    return at;
  }

  private void glob(String typed) {
    String slashed = typed.replace(File.separatorChar, '/');
    int split = slashed.lastIndexOf('/', firstWild(slashed)) + 1;
    Path base = UserPath.of(slashed.substring(0, split));
    String glob = slashed.substring(split).replaceFirst("/+$", "");
    PathMatcher matcher;
    try {
      // As in a shell, **/ may stand for no folder at all.
      matcher = base.getFileSystem().getPathMatcher("glob:" + glob.replace("**/", "{**/,}"));
    } catch (PatternSyntaxException e) {
      throw Failure.usage("'" + typed + "' is no file, and no glob: " + e.getDescription(), e);
    }
    if (Files.isDirectory(base)) {
      int depth = glob.contains("**") ? Integer.MAX_VALUE : glob.split("/", -1).length;
      boolean hidden = glob.startsWith(".") || glob.contains("/.");
      walk(base, depth, path -> matcher.matches(base.relativize(path)), hidden);
    }
  }

  /** Takes what is wanted, and all that is in a wanted folder. Links to folders could loop. */
  private void walk(Path folder, int depth, Predicate<Path> wanted, boolean hidden) {
    for (Path path : list(folder)) {
      Failure.throwIfCancelled();
      boolean taken = wanted.test(path);
      if (!hidden && path.getFileName().toString().startsWith(".")) {
        note(taken, HIDDEN);
      } else if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
        if (taken) {
          walk(path, Integer.MAX_VALUE, any -> true, false);
        } else if (depth > 1) {
          walk(path, depth - 1, wanted, hidden);
        }
      } else if (taken) {
        take(path);
      }
    }
  }

  private void take(Path path) {
    try {
      if (Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
        files.add(path);
      } else {
        log.steps.add(SPECIAL);
      }
    } catch (IOException e) {
      if (Files.isSymbolicLink(path) && !(e instanceof AccessDeniedException)) {
        log.steps.add(SPECIAL);
      } else {
        log.skip(Failure.file("read", path, e));
      }
    }
  }

  private void note(boolean taken, String step) {
    if (taken) {
      log.steps.add(step);
    }
  }

  private List<Path> list(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException e) {
      log.skip(Failure.file("read", folder, e));
    } catch (UncheckedIOException e) {
      log.skip(Failure.file("read", folder, requireNonNull(e.getCause())));
    }
    return List.of();
  }
}
