package dev.strand.shell.compare.measure;

import dev.strand.shell.compare.rank.Status;
import dev.strand.shell.family.Workload;
import dev.strand.shell.host.BundleSet;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;

/** A JVM in which algorithms are checked and timed; a fork in JMH's sense. */
interface Fork extends AutoCloseable {
  /** Starts a fork, without waiting for it. */
  @FunctionalInterface
  interface Factory {
    Fork start(BundleSet bundles, long heap);
  }

  /** Work for the fork's bench. It is serialized, so it must capture only plain values. */
  @FunctionalInterface
  interface Step<R extends Serializable> extends Serializable {
    R on(WorkerBench bench) throws IOException;
  }

  /** An algorithm gave no right answer, and so gets no rank. */
  final class Disqualified extends Exception {
    final Status status;

    /** True if a declared dialect would explain it. */
    final boolean disagreement;

    Disqualified(Status status, String reason, boolean disagreement) {
      super(reason, null, false, false);
      this.status = status;
      this.disagreement = disagreement;
    }
  }

  /** Gives the fork a workload, and waits until it is idle. */
  void load(Workload workload);

  /** Returns true if the latest step ended the JVM or changed the inputs, which voids warm-ups. */
  boolean lost();

  /** Starts an algorithm's background warm-up, and waits for it longer than {@code limit}. */
  void awaitBackgroundWarmUp(String algorithm, Duration limit) throws Disqualified;

  /** Runs a step that calls an algorithm. A fork that was lost is first set up again. */
  <R extends Serializable> R attempt(Step<R> step, Duration limit) throws Disqualified;

  /** Runs a step that calls no algorithm. */
  <R extends Serializable> R ask(Step<R> step);

  @Override
  void close();
}
