package dev.strand.shell;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the direction that docs/architecture.md draws. */
class ArchitectureTest {
  /** A package may use only those below it. */
  private static final List<String> LAYERS =
      List.of(
          "repl",
          "script",
          "command",
          "snippet",
          "compare",
          "verify",
          "trace",
          "find",
          "session",
          "install",
          "worker",
          "family",
          "baseline",
          "host",
          "corpus",
          "render",
          "result",
          "base");

  private static final JavaClasses SHELL =
      new ClassFileImporter()
          .importPath(Path.of(System.getProperty("strand.root"), "shell/target/classes"));

  private static String[] packages(List<String> layers) {
    return layers.stream().map(name -> "dev.strand.shell." + name + "..").toArray(String[]::new);
  }

  @Test
  void everyPackageHasALayer() {
    noClasses()
        .that()
        .resideInAPackage("dev.strand.shell.*..")
        .should()
        .resideOutsideOfPackages(packages(LAYERS))
        .check(SHELL);
  }

  @Test
  void noPackageUsesOneAboveIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(LAYERS.subList(i, i + 1)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(LAYERS.subList(0, i)))
          .check(SHELL);
    }
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.strand.(**)").should().beFreeOfCycles().check(SHELL);
  }

  @Test
  void theShellUsesNoPlugin() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .haveNameMatching("dev\\.strand\\.(?!(api|conformance|shell|repl)\\.).*")
        .check(SHELL);
  }

  @Test
  void commandsPrintNothing() {
    noClasses()
        .that()
        .resideInAnyPackage(
            packages(List.of("command", "compare", "verify", "trace", "find", "family", "corpus")))
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(SHELL);
  }
}
