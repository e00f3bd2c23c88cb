package dev.strand.shell.command;

import dev.strand.shell.install.Slot.Kept;
import picocli.CommandLine.Mixin;

@Command(
    description = {
      "Make a class typed at the prompt an algorithm, for this session.",
      "It is compiled afresh with the snippets that it uses, so it is timed like any other."
    },
    footer = "register MySearch")
final class RegisterCommand implements Action {
  @Parameters(paramLabel = "CLASS", description = "A class that implements a family's interface.")
  private String name;

  @Option(names = "--force", description = "Register it without the quick check.")
  private boolean force;

  @Mixin private CheckOptions check = new CheckOptions();

  @Override
  public Result run(Session session) {
    Prompt.Source typed = Prompt.of(session).source(name);
    return Admission.of(session)
        .admit(
            Sources.Options.NONE,
            sources -> sources.addJava(typed.fileName(), typed.text(), "", typed.className()),
            new Admission.Terms(Kept.TEMPORARY, force, check.limits()));
  }
}
