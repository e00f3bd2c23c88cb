package dev.strand.shell.compare.measure;

import static java.util.Objects.requireNonNull;

import dev.strand.shell.base.Failure;
import dev.strand.shell.compare.rank.Status;
import dev.strand.shell.family.Workload;
import dev.strand.shell.family.WrongAnswer;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.worker.Fault;
import dev.strand.shell.worker.Task;
import dev.strand.shell.worker.Worker;
import dev.strand.shell.worker.WorkerContext;
import java.io.IOException;
import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shell's end of a worker's {@link WorkerBench}. It replaces a worker that an algorithm has
 * spoilt.
 */
final class Fork implements AutoCloseable {
  /** The limit for work that runs no algorithm. */
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private static final long FIRST_HEAP = 192 << 20;

  private final BundleSet bundles;
  private final long heap;
  private Worker worker;
  private @Nullable Workload wanted;
  private boolean loaded;

  /** Work on the bench. It travels to the worker, so it must capture only plain values. */
  @FunctionalInterface
  interface Step<R extends Serializable> extends Serializable {
    R on(WorkerBench bench) throws IOException;
  }

  /** An algorithm has lost its place in the ranking. */
  static final class Dropout extends Exception {
    final Status status;

    /** True if a declared dialect would explain it. */
    final boolean disagreement;

    Dropout(Status status, String reason, boolean disagreement) {
      super(reason, null, false, false);
      this.status = status;
      this.disagreement = disagreement;
    }
  }

  private record Reply<R>(@Nullable R value, String complaint, boolean intact)
      implements Serializable {}

  private record Job<R extends Serializable>(Step<R> step) implements Task<Reply<R>> {
    @Override
    public Reply<R> run(WorkerContext place) throws IOException {
      WorkerBench bench = place.keep(WorkerBench.class, () -> new WorkerBench(place));
      try {
        return new Reply<>(step.on(bench), "", true);
      } catch (WrongAnswer e) {
        return new Reply<>(null, String.valueOf(e.getMessage()), bench.intact());
      }
    }
  }

  /** Starts a worker, without waiting for it. */
  Fork(BundleSet bundles, long heap) {
    this.bundles = bundles;
    this.heap = heap;
    worker = start();
  }

  /** An untouched page costs a fault, which would fall on whichever algorithm allocates there. */
  private Worker start() {
    String firstHeap = "-Xms" + Math.min(heap, FIRST_HEAP) / 1024 + "k";
    return new Worker(bundles, heap, List.of("-Xbatch", firstHeap, "-XX:+AlwaysPreTouch"));
  }

  /** Gives the worker a workload, and waits until it is idle. */
  void load(Workload workload) {
    wanted = workload;
    loaded = false;
    prepare();
  }

  /** Returns true if a worker was lost, and with it every warm-up. */
  boolean spoilt() {
    return !loaded || !worker.alive();
  }

  /** Runs a step that calls an algorithm. */
  <R extends Serializable> R attempt(Step<R> step, Duration limit) throws Dropout {
    prepare();
    try {
      Reply<R> reply = worker.call(new Job<>(step), limit);
      if (reply.value() == null) {
        loaded = reply.intact();
        throw new Dropout(Status.WRONG, reply.complaint(), true);
      }
      return reply.value();
    } catch (Fault fault) {
      if (fault.kind() == Fault.Kind.DECLINED) {
        throw new Dropout(Status.DECLINED, fault.reason(), false);
      }
      // What crashed may have left threads running, or the inputs half changed.
      worker.close();
      Status status = fault.kind() == Fault.Kind.TIMEOUT ? Status.TIMEOUT : Status.ERROR;
      throw new Dropout(status, fault.reason(), fault.kind() == Fault.Kind.BAD_SYNTAX);
    }
  }

  /** Runs a step that calls no algorithm. */
  <R extends Serializable> R ask(Step<R> step) {
    try {
      return requireNonNull(worker.call(new Job<>(step), PATIENCE).value());
    } catch (Fault fault) {
      throw Failure.usage("the worker JVM failed: " + fault.reason(), fault);
    }
  }

  private void prepare() {
    if (!worker.alive()) {
      worker = start();
      loaded = false;
    }
    if (!loaded) {
      Workload workload = requireNonNull(wanted);
      loaded = ask(bench -> bench.load(workload));
    }
  }

  @Override
  public void close() {
    worker.close();
  }
}
