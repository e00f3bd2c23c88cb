package dev.strand.shell.corpus;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers a {@link Reading} while files are read, and shows warnings as they arise. */
final class ReadingLog {
  /** A folder of legacy files must not bury the result under its warnings. */
  private static final int MAX_WARNINGS = 10;

  final Set<String> encodings = new LinkedHashSet<>();
  final Set<String> steps = new LinkedHashSet<>();
  boolean generated;
  boolean cut;

  /** Null unless the text is to be written back, as noting its line ends takes time. */
  @Nullable FileForm form;

  private final Feedback feedback;
  private final Set<String> warnings = new HashSet<>();

  private final Set<String> unreadable = new HashSet<>();
  private final Runnable whenIncomplete;

  ReadingLog(Feedback feedback, Runnable whenIncomplete) {
    this.feedback = feedback;
    this.whenIncomplete = whenIncomplete;
  }

  void add(Reading reading) {
    encodings.addAll(reading.encodings());
    steps.addAll(reading.steps());
    generated |= reading.generated();
    cut |= reading.cut();
  }

  /** Says a thing once, however often the files are read. */
  void warn(String message) {
    if (warnings.size() <= MAX_WARNINGS && warnings.add(message)) {
      feedback.warn(
          warnings.size() <= MAX_WARNINGS
              ? message
              : "there are more warnings about these files; read one alone to see its own");
    }
  }

  /** Names a file or folder that cannot be read, so that the command can go on with the others. */
  void skip(Failure failure) {
    if (failure.status() != Failure.USAGE) {
      throw failure;
    }
    whenIncomplete.run();
    String message = String.valueOf(failure.getMessage());
    if (unreadable.add(message)) {
      feedback.warn(message);
    }
  }

  boolean incomplete() {
    return !unreadable.isEmpty();
  }

  Reading reading() {
    return new Reading(List.copyOf(encodings), List.copyOf(steps), generated, cut);
  }
}
