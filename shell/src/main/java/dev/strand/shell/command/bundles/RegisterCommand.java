package dev.strand.shell.command.bundles;

import dev.strand.shell.cli.Action;
import dev.strand.shell.deploy.Deployer;
import dev.strand.shell.install.InstalledBundle.Lifetime;
import dev.strand.shell.install.Sources;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Session;
import dev.strand.shell.snippet.ClassSource;
import dev.strand.shell.snippet.Snippets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = {
      "Make a class typed at the prompt an algorithm, for this session.",
      "It is compiled afresh with the snippets that it uses, so it is timed like any other."
    },
    footer = "register MySearch")
public final class RegisterCommand implements Action {
  @Parameters(paramLabel = "CLASS", description = "A class that implements a family's interface.")
  private String name;

  @Option(names = "--force", description = "Register it without the quick check.")
  private boolean force;

  @Mixin private CheckOptions check = new CheckOptions();

  @Override
  public Result run(Session session) {
    ClassSource typed = Snippets.of(session).source(name);
    return Deployer.of(session)
        .deploy(
            Sources.Options.NONE,
            sources -> sources.addJava(typed.fileName(), typed.text(), "", typed.className()),
            new Deployer.Terms(Lifetime.TEMPORARY, force, check.limits()));
  }
}
