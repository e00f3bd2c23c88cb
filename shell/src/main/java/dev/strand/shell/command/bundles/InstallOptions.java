package dev.strand.shell.command.bundles;

import dev.strand.shell.deploy.Deployer;
import dev.strand.shell.install.InstalledBundle.Lifetime;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that installs. */
final class InstallOptions {
  @Option(names = "--temporary", description = "Keep it for this session only.")
  private boolean temporary;

  @Option(names = "--force", description = "Install it without the quick check.")
  private boolean force;

  @Mixin private CheckOptions check = new CheckOptions();

  Deployer.Terms terms(Lifetime usually) {
    return new Deployer.Terms(temporary ? Lifetime.TEMPORARY : usually, force, check.limits());
  }
}
