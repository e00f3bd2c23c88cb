package dev.strand.conformance;

import dev.strand.api.Algorithm;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Runs a family's contract on an algorithm. The algorithm runs in the caller's JVM: what it throws
 * is reported, but only another process can contain one that never returns or exits the JVM. An
 * interrupt ends a run with a {@link java.util.concurrent.CancellationException}.
 */
public final class Conformance {
  private static final long SEED = 1;

  /** How long {@link #assertConforms} waits for one case; a quadratic sort needs a part of it. */
  private static final int PATIENCE_SECONDS = 60;

  private Conformance() {}

  /**
   * Runs the full contract with a fixed seed, for use in a unit test.
   *
   * @throws AssertionError with the counterexample if a case fails or takes over a minute, and if
   *     the algorithm declines every case that takes any work
   */
  public static void assertConforms(Algorithm algorithm) {
    assertPasses(algorithm, progress -> verify(algorithm, Depth.FULL, SEED, progress));
  }

  /**
   * Runs those of the cases that are for the algorithm's family, for use in a unit test.
   *
   * @throws AssertionError with the counterexample if a case fails or takes over a minute, and if
   *     none passes
   */
  public static void assertConforms(Algorithm algorithm, List<Case> cases) {
    assertPasses(algorithm, progress -> check(algorithm, cases, progress));
  }

  private static void assertPasses(Algorithm algorithm, Function<Consumer<Case>, Verdict> run) {
    String subject = algorithm.getClass().getName();
    Verdict verdict = CheckThreads.watch(subject, PATIENCE_SECONDS * 1000L, run);
    Counterexample failure = verdict.counterexample();
    if (failure != null) {
      throw new AssertionError(
          String.join(
                  "\n",
                  subject + " fails the check " + failure.check(),
                  "  input:    " + failure.input(),
                  "  expected: " + failure.expected(),
                  "  actual:   " + failure.actual(),
                  "  case:     " + failure.reproduction().toJson())
              + (verdict.note().isEmpty() ? "" : "\n  note:     " + verdict.note()));
    }
    if (verdict.passed() == 0) {
      throw new AssertionError(subject + " is not shown to work: " + verdict.note());
    }
  }

  /** Runs the contract as {@link #verify(Algorithm, Depth, long, Consumer)} does, unobserved. */
  public static Verdict verify(Algorithm algorithm, Depth depth, long seed) {
    return verify(algorithm, depth, seed, next -> {});
  }

  /**
   * Runs the contract of the algorithm's family up to the first failure, which it shrinks.
   *
   * @param seed determines the cases
   * @param beforeEach is told of each case before it runs, those tried in shrinking too
   * @throws IllegalArgumentException if the algorithm belongs to no family
   */
  public static Verdict verify(
      Algorithm algorithm, Depth depth, long seed, Consumer<Case> beforeEach) {
    return new CaseRunner<>(Contracts.of(algorithm), algorithm, beforeEach).verify(depth, seed);
  }

  /**
   * Runs all of the cases that are for the algorithm's family, and skips the rest. The first
   * failure is shrunk, unless its case states the matches.
   *
   * @param beforeEach is told of each case before it runs, those tried in shrinking too
   * @throws IllegalArgumentException if the algorithm belongs to no family
   */
  public static Verdict check(Algorithm algorithm, List<Case> cases, Consumer<Case> beforeEach) {
    return new CaseRunner<>(Contracts.of(algorithm), algorithm, beforeEach).check(cases);
  }
}
