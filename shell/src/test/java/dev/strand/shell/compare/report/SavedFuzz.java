package dev.strand.shell.compare.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.strand.shell.base.Failure;

/** A target for Jazzer. An input is a file for {@code --baseline}. */
public final class SavedFuzz {
  private SavedFuzz() {}

  /** Fails unless the file is refused, or can be set against itself. */
  public static void fuzzerTestOneInput(byte[] input) {
    SavedComparison saved;
    try {
      saved = SavedComparison.parse(new String(input, UTF_8), "input");
    } catch (Failure refused) {
      return;
    }
    Regressions.timed(
        saved, saved.workloads().stream().map(SavedComparison.SavedWorkload::input).toList());
    Regressions.changes(saved, saved, 25);
  }
}
