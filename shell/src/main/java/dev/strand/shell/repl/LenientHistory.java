package dev.strand.shell.repl;

import dev.strand.shell.base.Feedback;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jline.reader.impl.history.DefaultHistory;

/** History that carries on in memory, with one warning, if its file cannot be used. */
final class LenientHistory extends DefaultHistory {
  private final Feedback feedback;
  private boolean broken;

  LenientHistory(Feedback feedback) {
    this.feedback = feedback;
  }

  @Override
  public void load() {
    try {
      super.load();
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      giveUp(e);
    }
  }

  @Override
  public void save() {
    try {
      if (!broken) {
        super.save();
      }
    } catch (IOException | UncheckedIOException | IllegalArgumentException e) {
      giveUp(e);
    }
  }

  private void giveUp(Exception cause) {
    broken = true;
    feedback.warn(
        "history is kept for this session only; check STRAND_HOME (" + cause.getMessage() + ")");
  }
}
