package dev.strand.shell.compare.measure;

import dev.strand.shell.base.Feedback;

/** A stretch of the progress bar, which a task divides among its parts. */
record Progress(Feedback feedback, String prefix, double start, double length) {
  /** Returns the stretch between two fractions of this one. */
  Progress between(double from, double to) {
    return new Progress(feedback, prefix, start + from * length, (to - from) * length);
  }

  /** Returns one of {@code count} equal stretches. */
  Progress part(int index, int count) {
    return between((double) index / count, (index + 1.0) / count);
  }

  Progress prefixed(String more) {
    return new Progress(feedback, prefix + more, start, length);
  }

  void show(String label, double fraction) {
    feedback.progress(prefix + label, start + fraction * length);
  }

  /** Returns a step that also moves the bar along this stretch, once for each of so many calls. */
  Recovery.Step tracking(String doing, int calls, Recovery.Step step) {
    int[] done = {0};
    return candidate -> {
      show(doing + " " + candidate.name.label(), (double) done[0]++ / calls);
      step.run(candidate);
    };
  }
}
