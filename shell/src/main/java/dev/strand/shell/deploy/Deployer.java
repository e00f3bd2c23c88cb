package dev.strand.shell.deploy;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Units;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.BundleState;
import dev.strand.shell.install.Build;
import dev.strand.shell.install.BundleHealthCheck;
import dev.strand.shell.install.InstalledBundle.Kept;
import dev.strand.shell.install.Installer;
import dev.strand.shell.install.Sources;
import dev.strand.shell.session.Session;
import dev.strand.shell.verify.CaseSelection;
import dev.strand.shell.verify.CheckResult;
import dev.strand.shell.verify.Checker;
import dev.strand.shell.verify.DryRun;
import dev.strand.shell.verify.Subject;
import dev.strand.shell.verify.VerifyReport;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets new builds into a session once they have started and passed in a worker JVM. */
public final class Deployer {
  private final Session session;
  private volatile @Nullable String lastRefusal;

  /**
   * On what terms a build gets in.
   *
   * @param force skips the check, and lets in a new bundle that does not start
   */
  public record Terms(Kept kept, boolean force, Checker.Limits limits) {}

  private Deployer(Session session) {
    this.session = session;
  }

  public static Deployer of(Session session) {
    return session.keep(Deployer.class, () -> new Deployer(session));
  }

  /** Returns why the latest attempt of this session was turned down, if it was. */
  public Optional<String> lastRefusal() {
    return Optional.ofNullable(lastRefusal);
  }

  /**
   * Installs all that {@code gather} adds, or none of it.
   *
   * @throws Failure that says why not; for a wrong algorithm, with its smallest failing input
   */
  public BundleChange admit(Sources.Options options, Consumer<Sources> gather, Terms terms) {
    BundleSet now = session.host().bundles();
    try (Checker checker = new Checker(now, terms.limits(), session.feedback());
        Sources sources = new Sources(now, options, session.feedback())) {
      gather.accept(sources);
      BundleChange change = admit(sources.builds(), checker, terms);
      lastRefusal = null;
      return change;
    } catch (Failure e) {
      lastRefusal = e.status() == Failure.CANCELLED ? lastRefusal : e.getMessage();
      throw e;
    }
  }

  private BundleChange admit(List<Build> offered, Checker checker, Terms terms) {
    Installer installer = session.installer();
    List<Build> builds = offered.stream().filter(b -> !installer.has(b, terms.kept())).toList();
    if (builds.isEmpty()) {
      return BundleChange.of(session, "already up to date:", names(offered), () -> {});
    }
    List<String> names = names(builds);
    List<String> replaced =
        session.host().states().stream()
            .filter(state -> names.contains(state.name()) && !state.algorithms().isEmpty())
            .map(BundleState::name)
            .toList();
    List<String> remarks;
    try {
      remarks = examine(builds, checker, terms);
    } catch (Failure e) {
      throw e.adding(
          replaced.isEmpty()
              ? "Nothing was installed."
              : "The old " + String.join(", ", replaced) + " keeps serving.");
    }
    BundleChange change =
        BundleChange.of(
            session,
            replaced.size() == names.size() ? "updated" : "installed",
            names,
            () -> installer.install(builds, terms.kept(), terms.force()));
    for (BundleState state : change.bundles()) {
      if (state.troubled()) {
        change = change.noting(state.name() + " does not serve: " + state.problem());
      }
      for (String remark : state.remarks()) {
        change = change.noting(state.name() + ": " + remark);
      }
    }
    for (String remark : remarks) {
      change = change.noting(remark);
    }
    return terms.kept() == Kept.TEMPORARY
        ? change.noting("it lasts until this session ends")
        : change;
  }

  /** Throws if the builds may not come in, and otherwise returns what was seen of them. */
  private List<String> examine(List<Build> builds, Checker checker, Terms terms) {
    DryRun rehearsal = checker.rehearse(session.installer().preview(builds), builds);
    BundleHealthCheck.check(
        rehearsal.before(), rehearsal.after(), terms.force() ? List.of() : names(builds));
    List<Subject> subjects = rehearsal.subjects(builds);
    if (subjects.isEmpty()) {
      return List.of();
    } else if (terms.force()) {
      return List.of("not checked, because of --force; 'verify' checks it");
    }
    rehearsal.checkNames();
    VerifyReport report = checker.check(subjects, CaseSelection.QUICK, session.interactive());
    if (!report.failures().isEmpty()) {
      StringJoiner message = new StringJoiner("\n");
      report.failures().forEach(row -> report.explain(row).forEach(message::add));
      throw Failure.check(message.add("--force installs it without the check.").toString());
    }
    List<String> remarks = new ArrayList<>();
    long passed = 0;
    for (VerifyReport.Row row : report.rows()) {
      passed += row.finding().passed();
      if (row.finding().status() == CheckResult.Status.DECLINED) {
        remarks.add(row.subject().label() + " is not shown to work: " + row.finding().note());
      }
    }
    remarks.add(
        "passed the quick check (" + Units.count(passed, "case") + "); 'verify' runs the full one");
    return remarks;
  }

  private static List<String> names(List<Build> builds) {
    return builds.stream().map(Build::name).toList();
  }
}
