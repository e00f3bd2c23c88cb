package dev.strand.shell.worker;

import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Drains a process's standard error and keeps the end, where a JVM says why it cannot start. */
final class ErrorOutput {
  private static final int KEPT_CHARS = 2000;

  private final CompletableFuture<String> tail = new CompletableFuture<>();

  ErrorOutput(Process process) {
    Thread reader = new Thread(() -> drain(process), "worker errors");
    reader.setDaemon(true);
    reader.start();
  }

  private void drain(Process process) {
    StringBuilder kept = new StringBuilder();
    char[] buffer = new char[KEPT_CHARS];
    try (Reader in = new InputStreamReader(process.getErrorStream(), Charset.defaultCharset())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        kept.append(buffer, 0, count);
        kept.delete(0, Math.max(0, kept.length() - KEPT_CHARS));
      }
    } catch (IOException closed) {
      // The process was ended, and what it wrote before is all there is.
    }
    tail.complete(kept.toString());
  }

  /** Returns, as one line, the end of what a process wrote before it ended. */
  String text() {
    return tail.completeOnTimeout("", 5, TimeUnit.SECONDS)
        .join()
        .lines()
        .map(String::strip)
        .filter(line -> !line.isEmpty() && !line.startsWith("Error: A fatal exception"))
        .collect(Collectors.joining("; "));
  }
}
