package dev.strand.shell.verify;

import dev.strand.shell.base.Feedback;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.worker.Fault;
import dev.strand.shell.worker.Task;
import dev.strand.shell.worker.Worker;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Checks algorithms in a worker JVM, and in a new one after any that may have harmed it. */
public final class Checker implements AutoCloseable {
  /** What starting a bundle may take beyond the limit for one case. */
  private static final Duration START_ALLOWANCE = Duration.ofSeconds(3);

  private final Limits limits;
  private final Feedback feedback;
  private BundleSet bundles;
  private Worker worker;

  /** True once an algorithm has run in this worker, and could have left something behind. */
  private boolean used;

  /** What an algorithm may use: time for each case, and a heap. */
  public record Limits(Duration timeout, long heapBytes) {}

  /** Starts the worker, which gets ready while the caller compiles or fetches. */
  public Checker(BundleSet bundles, Limits limits, Feedback feedback) {
    this.bundles = bundles;
    this.limits = limits;
    this.feedback = feedback;
    worker = new Worker(bundles, limits.heapBytes());
  }

  /** Runs a task that gives the worker the bundles {@code next}. Later workers start with those. */
  public <T extends Serializable> T changeBundles(BundleSet next, Task<T> change) throws Fault {
    bundles = next;
    return worker.call(change, limits.timeout().plus(START_ALLOWANCE));
  }

  public VerifyReport check(List<Subject> subjects, CaseSelection check, boolean atPrompt) {
    List<VerifyReport.Row> rows = new ArrayList<>();
    for (Subject subject : subjects) {
      double done = subjects.size() == 1 ? Double.NaN : (double) rows.size() / subjects.size();
      feedback.progress("checking " + subject.label(), done);
      rows.add(new VerifyReport.Row(subject, check(subject, check)));
    }
    return new VerifyReport(rows, check, atPrompt);
  }

  private CheckResult check(Subject subject, CaseSelection check) {
    if (!worker.alive()) {
      worker = new Worker(bundles, limits.heapBytes());
      used = false;
    }
    boolean shared = used;
    used = true;
    CheckResult result;
    try {
      result = worker.call(check.of(subject), limits.timeout());
    } catch (Fault e) {
      result = CheckResult.of(e);
    }
    // An earlier algorithm's thread may have ended the JVM, or its leak have filled the heap.
    boolean suspect =
        result.status() == CheckResult.Status.ERROR
            && (!worker.alive() || result.toString().contains("OutOfMemory"));
    if (result.failure()) {
      worker.close();
    }
    return suspect && shared ? check(subject, check) : result;
  }

  @Override
  public void close() {
    worker.close();
  }
}
