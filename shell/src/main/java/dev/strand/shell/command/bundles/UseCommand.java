package dev.strand.shell.command.bundles;

import dev.strand.shell.cli.Action;
import dev.strand.shell.family.Families;
import dev.strand.shell.host.Provider;
import dev.strand.shell.result.Notice;
import dev.strand.shell.result.Result;
import dev.strand.shell.session.Algorithms;
import dev.strand.shell.session.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Choose the algorithm that its family's commands run.",
    footer = {"use kmp", "use kmp@plugin-kmp", "use search"})
public final class UseCommand implements Action {
  @Parameters(
      paramLabel = "ALGORITHM",
      description = "An algorithm; or a family, to go back to its default.")
  private String name;

  @Override
  public Result run(Session session) {
    Algorithms algorithms = session.algorithms();
    if (Families.names().contains(name)) {
      algorithms.useDefault(Families.named(name));
      return new Notice(name + " now uses its default");
    }
    Provider<?> provider = algorithms.use(name);
    String family = Families.of(provider.algorithm()).name();
    return page -> {
      page.field("family", family);
      page.field("algorithm", provider.label());
      page.field("bundle", provider.bundle());
      page.text(family + " now uses " + provider.label() + " from " + provider.bundle());
    };
  }
}
