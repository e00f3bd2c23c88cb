package dev.strand.shell.command.bundles;

import dev.strand.shell.cli.Action;
import dev.strand.shell.deploy.BundleChange;
import dev.strand.shell.install.InstalledBundle;
import dev.strand.shell.install.InstalledBundle.Kept;
import dev.strand.shell.install.Installer;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that act on one installed bundle. */
public final class BundleCommands {
  private BundleCommands() {}

  private abstract static class OnBundle implements Action {
    @Parameters(paramLabel = "BUNDLE", description = "A bundle, or one of its algorithms.")
    private String bundle;

    @Override
    public Result run(Session session) {
      return run(session, session.installer(), session.installer().named(bundle));
    }

    abstract Result run(Session session, Installer installer, InstalledBundle slot);
  }

  @Command(
      description = "Remove a bundle; any algorithm that it shadowed comes back.",
      footer = "uninstall my-search")
  public static final class Uninstall extends OnBundle {
    @Option(names = "--force", description = "Remove it even if another bundle needs it.")
    private boolean force;

    @Override
    Result run(Session session, Installer installer, InstalledBundle slot) {
      BundleChange change =
          BundleChange.of(
              session, "uninstalled", List.of(slot.name()), () -> installer.uninstall(slot, force));
      if (slot.kept() == Kept.BUILT_IN) {
        return change.noting(
            "it is part of Strand, and back at the next start; 'stop' keeps such a bundle off");
      }
      return change.bundles().isEmpty()
          ? change
          : change.noting("the build that it covered is back");
    }
  }

  @Command(
      description = "Bring back the build that a bundle's latest update replaced.",
      footer = "rollback my-search")
  public static final class Rollback extends OnBundle {
    @Override
    Result run(Session session, Installer installer, InstalledBundle slot) {
      BundleChange change =
          BundleChange.of(
              session, "rolled back", List.of(slot.name()), () -> installer.rollback(slot));
      return change.noting("its version is now " + change.bundles().get(0).version());
    }
  }

  private abstract static class Switch extends OnBundle {
    @Option(names = "--temporary", description = "Do it for this session only.")
    boolean temporary;

    BundleChange turn(Session session, String verb, InstalledBundle slot, boolean off) {
      return BundleChange.of(
          session,
          verb,
          List.of(slot.name()),
          () -> session.installer().setStopped(slot, off, !temporary));
    }
  }

  @Command(description = "Start a bundle that was stopped.", footer = "start plugin-rk")
  public static final class Start extends Switch {
    @Override
    Result run(Session session, Installer installer, InstalledBundle slot) {
      return turn(session, "started", slot, false);
    }
  }

  @Command(
      description = "Take a bundle's algorithms away until it is started again.",
      footer = {"stop plugin-rk", "stop plugin-scan --temporary"})
  public static final class Stop extends Switch {
    @Override
    Result run(Session session, Installer installer, InstalledBundle slot) {
      BundleChange change = turn(session, "stopped", slot, true);
      return temporary || slot.kept() == Kept.TEMPORARY
          ? change
          : change.noting("it stays off, in later sessions too, until 'start " + slot.name() + "'");
    }
  }
}
