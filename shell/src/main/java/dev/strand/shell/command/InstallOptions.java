package dev.strand.shell.command;

import dev.strand.shell.install.Slot.Kept;
import dev.strand.shell.verify.Admission;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that installs. */
final class InstallOptions {
  @Option(names = "--temporary", description = "Keep it for this session only.")
  private boolean temporary;

  @Option(names = "--force", description = "Install it without the quick check.")
  private boolean force;

  @Mixin private CheckOptions check = new CheckOptions();

  Admission.Terms terms(Kept usually) {
    return new Admission.Terms(temporary ? Kept.TEMPORARY : usually, force, check.limits());
  }
}
