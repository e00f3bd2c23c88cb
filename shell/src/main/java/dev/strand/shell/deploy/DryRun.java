package dev.strand.shell.deploy;

import dev.strand.shell.base.Failure;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.BundleState;
import dev.strand.shell.host.Host;
import dev.strand.shell.install.Build;
import dev.strand.shell.session.Session;
import dev.strand.shell.verify.Checker;
import dev.strand.shell.verify.Subject;
import dev.strand.shell.worker.Fault;
import dev.strand.shell.worker.Task;
import dev.strand.shell.worker.WorkerContext;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What a change of bundles did in the worker JVM.
 *
 * @param started the bundles that are new, or were wired to something new
 * @param algorithms all that are there afterwards
 */
public record DryRun(
    List<BundleState> before,
    List<BundleState> after,
    List<String> started,
    List<Subject> algorithms)
    implements Serializable {
  private record Apply(BundleSet next) implements Task<DryRun> {
    @Override
    public DryRun run(WorkerContext context) {
      Host host = context.host();
      List<BundleState> before = host.states();
      List<String> started = host.apply(next);
      return new DryRun(
          before, host.states(), started, host.providers().stream().map(Subject::of).toList());
    }
  }

  /**
   * Adds builds to the checker's worker, so that an activator that hangs or exits does it there.
   */
  public static DryRun of(Session session, Checker checker, List<Build> builds) {
    String names = builds.stream().map(Build::name).collect(Collectors.joining(", "));
    session.feedback().progress("starting " + names, Double.NaN);
    BundleSet next = session.installer().preview(builds);
    try {
      return checker.changeBundles(next, new Apply(next));
    } catch (Fault e) {
      throw Failure.check(
          names + " cannot serve: its activator or constructor failed: " + e.reason(), e);
    }
  }

  /** Returns the algorithms that the change brought or may have altered. */
  public List<Subject> subjects(List<Build> builds) {
    List<Subject> subjects = new ArrayList<>();
    for (Subject each : algorithms) {
      if (started.contains(each.bundle())) {
        Optional<Build> own = builds.stream().filter(b -> b.name().equals(each.bundle())).findAny();
        subjects.add(each.withSource(own.map(Build::source).orElse("")));
      }
    }
    return subjects;
  }

  /** Throws if a name would be ambiguous. */
  void checkNames() {
    for (Subject one : algorithms) {
      if (!started.contains(one.bundle())) {
        continue;
      }
      if (Families.names().contains(one.name())) {
        throw Failure.usage(
            "'" + one.name() + "' is a family's name; call the algorithm something else");
      }
      for (Subject other : algorithms) {
        if (other.name().equals(one.name()) && !other.equals(one)) {
          if (!other.family().equals(one.family())) {
            throw Failure.usage(
                "the name '%s' belongs to the family %s, so a %s algorithm cannot take it over"
                    .formatted(one.name(), other.family(), one.family()));
          } else if (other.bundle().equals(one.bundle())) {
            throw Failure.usage(one.bundle() + " has two algorithms called '" + one.name() + "'");
          }
        }
      }
    }
  }
}
