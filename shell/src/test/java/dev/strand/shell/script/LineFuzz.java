package dev.strand.shell.script;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;
import java.util.List;

/** A target for Jazzer. An input is a script's line. */
public final class LineFuzz {
  private LineFuzz() {}

  /** Fails unless the line is split or refused, and comes back whole when quoted as one word. */
  public static void fuzzerTestOneInput(byte[] input) {
    String line = new String(input, UTF_8);
    new Grammar(name -> name.length() % 2 == 0).of(line);
    if (!line.isEmpty() && !Words.split(Words.quote(line, true), null).equals(List.of(line))) {
      throw new AssertionError("quoting changes " + line);
    }
    try {
      Words.split(line, List.of("a b", "$1\\"));
    } catch (Failure refused) {
      // A clear error is an answer.
    }
  }
}
