package dev.strand.shell.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/** An error that the user can act on. Its message says what happened, to what, and what to do. */
public final class Failure extends RuntimeException {
  /** The exit status when a check failed: an algorithm was wrong, or crashed. */
  public static final int CHECK = 1;

  /** The exit status for bad usage or input. */
  public static final int USAGE = 2;

  /** The exit status after Ctrl-C, as shells report it. */
  public static final int CANCELLED = 130;

  private final int status;

  private Failure(int status, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.status = status;
  }

  public static Failure usage(String message) {
    return new Failure(USAGE, message, null);
  }

  public static Failure usage(String message, Throwable cause) {
    return new Failure(USAGE, message, cause);
  }

  public static Failure check(String message) {
    return new Failure(CHECK, message, null);
  }

  public static Failure check(String message, Throwable cause) {
    return new Failure(CHECK, message, cause);
  }

  public static Failure cancelled() {
    return new Failure(CANCELLED, "cancelled", null);
  }

  /** Ctrl-C interrupts the command's thread; long loops call this to notice. */
  public static void throwIfCancelled() {
    if (Thread.currentThread().isInterrupted()) {
      throw cancelled();
    }
  }

  /** Reports an unknown name with the nearest known one: {@code no algorithm 'kpm'; did you…}. */
  public static Failure unknown(String kind, String name, Collection<String> known) {
    String advice =
        NameSuggestion.to(name, known)
            .map(nearest -> "; did you mean '" + nearest + "'?")
            .orElse(
                known.isEmpty() || known.size() > 12 ? "" : "; try " + String.join(", ", known));
    return usage("no " + kind + " '" + name + "'" + advice);
  }

  /** Reports trouble with a file; {@code verb} is what could not be done, such as "read". */
  public static Failure file(String verb, Path path, IOException cause) {
    if (Thread.currentThread().isInterrupted()) {
      return cancelled();
    }
    String reason = String.valueOf(cause.getMessage());
    if (cause instanceof NoSuchFileException) {
      Path folder = path.toAbsolutePath().getParent();
      reason =
          (folder == null || Files.isDirectory(folder) ? "no such file" : "no such folder")
              + NameSuggestion.file(path).map(near -> "; did you mean '" + near + "'?").orElse("");
    } else if (cause instanceof AccessDeniedException) {
      reason = "permission denied";
    } else if (cause instanceof FileSystemException system && system.getReason() != null) {
      reason = system.getReason();
    }
    return usage("cannot " + verb + " '" + path + "': " + reason, cause);
  }

  /** Returns this failure with one more line to its message. */
  public Failure adding(String line) {
    return status == CANCELLED ? this : new Failure(status, getMessage() + "\n" + line, this);
  }

  public int status() {
    return status;
  }
}
