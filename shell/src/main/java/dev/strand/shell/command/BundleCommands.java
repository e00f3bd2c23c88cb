package dev.strand.shell.command;

import dev.strand.shell.install.Installer;
import dev.strand.shell.install.Slot;
import dev.strand.shell.install.Slot.Kept;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import dev.strand.shell.verify.Change;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that act on one installed bundle. */
final class BundleCommands {
  private BundleCommands() {}

  private abstract static class OnBundle implements Action {
    @Parameters(paramLabel = "BUNDLE", description = "A bundle, or one of its algorithms.")
    private String bundle;

    @Override
    public Result run(Session session) {
      return run(session, session.installer(), session.installer().named(bundle));
    }

    abstract Result run(Session session, Installer installer, Slot slot);
  }

  @Command(
      description = "Remove a bundle; any algorithm that it shadowed comes back.",
      footer = "uninstall my-search")
  static final class Uninstall extends OnBundle {
    @Option(names = "--force", description = "Remove it even if another bundle needs it.")
    private boolean force;

    @Override
    Result run(Session session, Installer installer, Slot slot) {
      Change change =
          Change.of(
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
  static final class Rollback extends OnBundle {
    @Override
    Result run(Session session, Installer installer, Slot slot) {
      Change change =
          Change.of(session, "rolled back", List.of(slot.name()), () -> installer.rollback(slot));
      return change.noting("its version is now " + change.bundles().get(0).version());
    }
  }

  private abstract static class Switch extends OnBundle {
    @Option(names = "--temporary", description = "Do it for this session only.")
    boolean temporary;

    Change turn(Session session, String verb, Slot slot, boolean off) {
      return Change.of(
          session,
          verb,
          List.of(slot.name()),
          () -> session.installer().setStopped(slot, off, !temporary));
    }
  }

  @Command(description = "Start a bundle that was stopped.", footer = "start plugin-rk")
  static final class Start extends Switch {
    @Override
    Result run(Session session, Installer installer, Slot slot) {
      return turn(session, "started", slot, false);
    }
  }

  @Command(
      description = "Take a bundle's algorithms away until it is started again.",
      footer = {"stop plugin-rk", "stop plugin-scan --temporary"})
  static final class Stop extends Switch {
    @Override
    Result run(Session session, Installer installer, Slot slot) {
      Change change = turn(session, "stopped", slot, true);
      return temporary || slot.kept() == Kept.TEMPORARY
          ? change
          : change.noting("it stays off, in later sessions too, until 'start " + slot.name() + "'");
    }
  }
}
