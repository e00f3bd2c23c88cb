package dev.strand.shell.compare;

import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class StagesTest {
  @Test
  void eachStageUsesOnlyPlansAndRanks() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("command")
        .definedBy("..compare")
        .layer("plan")
        .definedBy("..compare.plan")
        .layer("rank")
        .definedBy("..compare.rank")
        .layer("measure")
        .definedBy("..compare.measure")
        .layer("report")
        .definedBy("..compare.report")
        .whereLayer("plan")
        .mayNotAccessAnyLayer()
        .whereLayer("rank")
        .mayNotAccessAnyLayer()
        .whereLayer("measure")
        .mayOnlyAccessLayers("plan", "rank")
        .whereLayer("report")
        .mayOnlyAccessLayers("plan", "rank")
        .check(
            new ClassFileImporter().importPath(Path.of("target/classes/dev/strand/shell/compare")));
  }
}
