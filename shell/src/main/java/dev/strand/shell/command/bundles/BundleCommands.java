package dev.strand.shell.command.bundles;

import dev.strand.shell.cli.Action;
import dev.strand.shell.deploy.Deployer;
import dev.strand.shell.install.InstalledBundle;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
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
      return run(Deployer.of(session), session.installer().named(bundle));
    }

    abstract Result run(Deployer deployer, InstalledBundle installed);
  }

  @Command(
      description = "Remove a bundle; any algorithm that it shadowed comes back.",
      footer = "uninstall my-search")
  public static final class Uninstall extends OnBundle {
    @Option(names = "--force", description = "Remove it even if another bundle needs it.")
    private boolean force;

    @Override
    Result run(Deployer deployer, InstalledBundle installed) {
      return deployer.uninstall(installed, force);
    }
  }

  @Command(
      description = "Bring back the build that a bundle's latest update replaced.",
      footer = "rollback my-search")
  public static final class Rollback extends OnBundle {
    @Override
    Result run(Deployer deployer, InstalledBundle installed) {
      return deployer.rollback(installed);
    }
  }

  private abstract static class Switch extends OnBundle {
    @Option(names = "--temporary", description = "Do it for this session only.")
    boolean temporary;
  }

  @Command(description = "Start a bundle that was stopped.", footer = "start plugin-rk")
  public static final class Start extends Switch {
    @Override
    Result run(Deployer deployer, InstalledBundle installed) {
      return deployer.start(installed, temporary);
    }
  }

  @Command(
      description = "Take a bundle's algorithms away until it is started again.",
      footer = {"stop plugin-rk", "stop plugin-scan --temporary"})
  public static final class Stop extends Switch {
    @Override
    Result run(Deployer deployer, InstalledBundle installed) {
      return deployer.stop(installed, temporary);
    }
  }
}
