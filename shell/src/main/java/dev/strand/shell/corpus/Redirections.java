package dev.strand.shell.corpus;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.jspecify.annotations.Nullable;

/**
 * What the system shell has connected to the standard streams.
 *
 * @param piped true if standard input is a pipe or a file, and so may bring a corpus
 * @param inputKey the file key of standard input, where the system has one
 * @param outputKey the file key of standard output, if that is a regular file
 */
public record Redirections(boolean piped, @Nullable Object inputKey, @Nullable Object outputKey) {
  public static final Redirections NONE = new Redirections(false, null, null);

  /** Looks at the files that two paths lead to, such as /dev/stdin and /dev/stdout. */
  public static Redirections of(boolean piped, Path input, Path output) {
    return new Redirections(piped, key(input), Files.isRegularFile(output) ? key(output) : null);
  }

  public boolean isInput(Path path) {
    return inputKey != null && inputKey.equals(key(path));
  }

  boolean isOutput(Path path) {
    return outputKey != null && outputKey.equals(key(path));
  }

  boolean inputIsOutput() {
    return outputKey != null && outputKey.equals(inputKey);
  }

  private static @Nullable Object key(Path path) {
    try {
      return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
    } catch (IOException noSuchFile) {
      return null;
    }
  }
}
