package dev.strand.shell.corpus;

import dev.strand.shell.base.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keeps a command's output from replacing a file that it reads, or that a corpus came from. */
public final class InputFiles {
  private final Map<String, List<Path>> ofCorpus = new HashMap<>();
  private final List<Path> ofCommand = new ArrayList<>();
  private @Nullable Path output;

  InputFiles() {}

  /** Starts a command, which writes its result to {@code file} if there is one. */
  public synchronized void begin(@Nullable Path file) {
    ofCommand.clear();
    output = file != null && Files.isRegularFile(file) ? file : null;
    ofCorpus.forEach(
        (name, paths) ->
            paths.forEach(path -> protect(path, "the corpus '" + name + "' was loaded from it")));
  }

  public synchronized void end() {
    ofCommand.clear();
    output = null;
  }

  /** Notes that the command reads a file, and fails if that is its output. */
  synchronized void add(Path path) {
    protect(path, "the command reads it");
    ofCommand.add(path);
  }

  /** Notes that the files which the command has read are now a loaded corpus. */
  synchronized void loaded(String corpus) {
    ofCorpus.put(corpus, List.copyOf(ofCommand));
  }

  synchronized void dropped(String corpus) {
    ofCorpus.remove(corpus);
  }

  private void protect(Path input, String reason) {
    if (output != null && same(input, output)) {
      throw Failure.usage(
          "will not write over '" + output + "', as " + reason + "; write to another file");
    }
  }

  private static boolean same(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException gone) {
      return false;
    }
  }
}
