package dev.strand.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AlgorithmsIT {
  @TempDir Path home;

  @Test
  void theLauncherListsTheBaselineWithNoWarning() throws Exception {
    Shell shell = new Shell(home);
    Shell.Run run = shell.launch(shell.process("algorithms", "--format", "json")).ok();
    assertThat(run.column("rows", "name")).contains("jdk-indexof");
  }

  @Test
  void aMistypedNameGetsTheNearestOne() {
    Shell.Run run = new Shell(home).run("use", "jdk-indexfo");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("no algorithm 'jdk-indexfo'; did you mean 'jdk-indexof'?");
  }
}
