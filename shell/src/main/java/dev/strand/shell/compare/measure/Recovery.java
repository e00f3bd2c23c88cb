package dev.strand.shell.compare.measure;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Keeps one algorithm's failure from harming the others' results.
 *
 * <p>An algorithm that fails is disqualified. If it takes its JVM with it, the others' compiled
 * code is gone too, so the whole pass in that fork starts again without it. Each restart follows a
 * disqualification, so there are at most as many as algorithms.
 */
final class Recovery {
  private Recovery() {}

  /** Work with one algorithm. */
  @FunctionalInterface
  interface Step {
    void run(Candidate candidate) throws Fork.Disqualified;
  }

  /** Runs a step, unless the candidate is disqualified already. */
  static void attempt(Candidate candidate, Step step) {
    try {
      if (candidate.qualified()) {
        step.run(candidate);
      }
    } catch (Fork.Disqualified e) {
      candidate.disqualify(e);
    }
  }

  /** Runs a step for each candidate, and returns false as soon as the fork is lost. */
  static boolean attemptAll(Fork fork, List<Candidate> candidates, Step step) {
    for (Candidate candidate : candidates) {
      if (candidate.qualified()) {
        attempt(candidate, step);
        if (fork.lost()) {
          return false;
        }
      }
    }
    return true;
  }

  /** Repeats a pass until it returns true. Returns false if no candidate is left for it. */
  static boolean untilComplete(List<Candidate> candidates, BooleanSupplier pass) {
    while (candidates.stream().anyMatch(Candidate::qualified)) {
      if (pass.getAsBoolean()) {
        return true;
      }
    }
    return false;
  }
}
