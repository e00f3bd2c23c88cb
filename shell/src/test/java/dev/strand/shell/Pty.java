package dev.strand.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** A process on a pseudo-terminal of 80 columns, which util-linux's {@code script} provides. */
public final class Pty implements AutoCloseable {
  private static final Path SCRIPT = Path.of("/usr/bin/script");
  private static final Duration PATIENCE = Duration.ofSeconds(45);
  private static final Pattern ESCAPES = Pattern.compile("\\e\\[[?>0-9;]*\\$?[a-zA-Z]|\\e[=>]|\r");

  private final Process process;
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private int seen;

  public Pty(ProcessBuilder builder) throws IOException {
    Prerequisite.require(
        System.getProperty("os.name").equals("Linux") && Files.isExecutable(SCRIPT),
        "not installed: util-linux's script");
    StringJoiner line = new StringJoiner(" ").add("stty cols 80 rows 40; exec");
    builder.command().forEach(word -> line.add("'" + word.replace("'", "'\\''") + "'"));
    builder.environment().putAll(Map.of("TERM", "xterm", "SHELL", "/bin/sh"));
    process =
        builder
            .command(SCRIPT.toString(), "-qefc", line.toString(), "/dev/null")
            .redirectErrorStream(true)
            .start();
  }

  public Pty type(String keys) throws IOException {
    process.getOutputStream().write(keys.getBytes(UTF_8));
    process.getOutputStream().flush();
    return this;
  }

  /** Waits for each text in turn, after the last one that was found. Styles are left out. */
  public Pty expect(String... texts) throws IOException, InterruptedException {
    for (String text : texts) {
      long end = System.nanoTime() + PATIENCE.toNanos();
      while (process.isAlive() && screen().indexOf(text, seen) < 0 && System.nanoTime() < end) {
        Thread.sleep(10);
      }
      assertThat(screen().substring(seen)).contains(text);
      seen = screen().indexOf(text, seen) + text.length();
    }
    return this;
  }

  /** Returns all that has been written, without styles. */
  public String screen() throws IOException {
    InputStream in = process.getInputStream();
    output.write(in.readNBytes(in.available()));
    return ESCAPES.matcher(output.toString(UTF_8)).replaceAll("");
  }

  public int status() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("ended").isTrue();
    return process.exitValue();
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
  }
}
