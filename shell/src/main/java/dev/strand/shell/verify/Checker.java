package dev.strand.shell.verify;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Feedback;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.install.Build;
import dev.strand.shell.worker.Fault;
import dev.strand.shell.worker.Worker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Checks algorithms in a worker JVM, and in a new one after any that may have harmed it. */
public final class Checker implements AutoCloseable {
  /** What starting a bundle may take beyond the limit for one case. */
  private static final Duration TO_START = Duration.ofSeconds(3);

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

  /** Changes the worker's bundles, so that an activator that hangs or exits does it there. */
  public DryRun rehearse(BundleSet next, List<Build> builds) {
    String names = builds.stream().map(Build::name).collect(Collectors.joining(", "));
    feedback.progress("starting " + names, Double.NaN);
    try {
      bundles = next;
      return worker.call(new DryRun.Perform(next), limits.timeout().plus(TO_START));
    } catch (Fault e) {
      throw Failure.check(
          names + " cannot serve: its activator or constructor failed: " + e.reason(), e);
    }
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
    CheckResult finding;
    try {
      finding = worker.call(check.of(subject), limits.timeout());
    } catch (Fault e) {
      finding = CheckResult.of(e);
    }
    // An earlier algorithm's thread may have ended the JVM, or its leak have filled the heap.
    boolean suspect =
        finding.status() == CheckResult.Status.ERROR
            && (!worker.alive() || finding.toString().contains("OutOfMemory"));
    if (finding.failure()) {
      worker.close();
    }
    return suspect && shared ? check(subject, check) : finding;
  }

  @Override
  public void close() {
    worker.close();
  }
}
