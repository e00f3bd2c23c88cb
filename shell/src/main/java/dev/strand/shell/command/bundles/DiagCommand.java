package dev.strand.shell.command.bundles;

import dev.strand.shell.base.Failure;
import dev.strand.shell.base.Product;
import dev.strand.shell.base.Units;
import dev.strand.shell.cli.Action;
import dev.strand.shell.deploy.Deployer;
import dev.strand.shell.deploy.DryRun;
import dev.strand.shell.host.BundleSet;
import dev.strand.shell.host.BundleState;
import dev.strand.shell.host.Provider;
import dev.strand.shell.host.Services;
import dev.strand.shell.host.VectorModule;
import dev.strand.shell.install.Build;
import dev.strand.shell.install.Sources;
import dev.strand.shell.result.Column;
import dev.strand.shell.result.Line;
import dev.strand.shell.result.Page;
import dev.strand.shell.result.Result;
import dev.strand.shell.result.Style;
import dev.strand.shell.session.Session;
import dev.strand.shell.verify.Checker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    description = "Explain why a bundle does not serve, and whether SIMD is on.",
    footer = {"diag", "diag plugin-scan", "diag target/mine.jar"})
public final class DiagCommand implements Action {
  @Parameters(
      paramLabel = "BUNDLE",
      arity = "0..1",
      description = "A bundle or an algorithm; or a file, which is tried without being installed.")
  private @Nullable String bundle;

  @Mixin private CheckOptions check = new CheckOptions();

  @Override
  public Result run(Session session) {
    if (bundle != null && Sources.isSource(bundle)) {
      List<BundleState> tried = tryOut(session, bundle);
      return page -> present(page, tried, true);
    }
    String only = bundle == null ? null : session.installer().named(bundle).name();
    List<BundleState> states =
        session.installer().list().stream()
            .filter(each -> only == null || only.equals(each.state().name()))
            .map(each -> withDiagnostics(session, each.state()))
            .toList();
    if (only != null) {
      return page -> present(page, states, true);
    }
    Optional<String> noSimd = VectorModule.load();
    Optional<String> refusal = Deployer.of(session).lastRefusal();
    return page -> {
      page.field("api", Services.API_VERSION);
      page.field("jvm", Product.jvm());
      page.field("home", session.folders().home().toString());
      page.field("simd", noSimd.isEmpty());
      page.field("simd_off_because", noSimd.orElse(null));
      page.field("refused", refusal.orElse(null));
      page.text("API " + Services.API_VERSION + " on " + Product.jvm());
      page.text("home: " + session.folders().home());
      page.text("SIMD: " + noSimd.map(reason -> "off (" + reason + ")").orElse("on"));
      present(page, states, false);
      long troubled = states.stream().filter(BundleState::troubled).count();
      page.text(
          Units.count(states.size(), "bundle")
              + ", "
              + (troubled == 0 ? "none" : troubled)
              + " with a problem");
      if (refusal.isPresent()) {
        page.text(Line.of("the latest install was refused:", Style.WARNING));
        refusal.get().lines().forEach(line -> page.text("  " + line));
      }
    };
  }

  private List<BundleState> tryOut(Session session, String source) {
    BundleSet now = session.host().bundles();
    try (Checker checker = new Checker(now, check.limits(), session.feedback());
        Sources sources = new Sources(now, Sources.Options.NONE, session.feedback())) {
      sources.add(List.of(source));
      List<Build> builds = sources.builds();
      return DryRun.of(session, checker, builds).after().stream()
          .filter(state -> builds.stream().anyMatch(build -> build.name().equals(state.name())))
          .toList();
    }
  }

  private static BundleState withDiagnostics(Session session, BundleState state) {
    List<String> remarks = new ArrayList<>(state.remarks());
    for (Provider<?> each : session.algorithms().all()) {
      if (each.bundle().equals(state.name())) {
        if (each.shadowed()) {
          remarks.add(each.name() + " is shadowed; reach it as " + each.qualifiedName());
        }
        try {
          each.guard(() -> List.copyOf(each.algorithm().diagnostics()))
              .forEach(remark -> remarks.add(each.name() + ": " + remark));
        } catch (Failure crashed) {
          remarks.add(crashed.getMessage());
        }
      }
    }
    return new BundleState(
        state.name(),
        state.version(),
        state.condition(),
        state.algorithms(),
        state.problem(),
        remarks);
  }

  private static void present(Page page, List<BundleState> states, boolean all) {
    page.data(
        "rows",
        List.of(
            Column.<BundleState>data("name", BundleState::name),
            Column.<BundleState>data("version", BundleState::version),
            Column.<BundleState>data("state", BundleState::condition),
            Column.<BundleState>data("problem", state -> state.troubled() ? state.problem() : null),
            Column.<BundleState>data("remarks", BundleState::remarks)),
        states);
    for (BundleState state : states) {
      if (all || state.condition() != BundleState.Condition.ACTIVE || !state.remarks().isEmpty()) {
        page.text(
            Line.of((state.name() + " " + state.version()).strip(), Style.STRONG)
                .plus(
                    ": " + Column.word(state.condition()),
                    state.troubled() ? Style.BAD : Style.PLAIN));
        if (state.troubled()) {
          page.text("  " + state.problem());
        } else if (all && !state.algorithms().isEmpty()) {
          page.text("  it provides " + String.join(", ", state.algorithms()));
        }
        state.remarks().forEach(remark -> page.text("  " + remark));
      }
    }
  }
}
