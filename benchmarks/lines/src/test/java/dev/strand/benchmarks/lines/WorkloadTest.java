package dev.strand.benchmarks.lines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkloadTest {
  private static final String[] LINES = {"a cat", "a dog", "a hen"};

  @Test
  void equalTotalsFromDifferentLinesAreRefused() {
    Workload workload = new Workload("pets", LINES, Pass.contains("cat"), Pass.contains("dog"));
    assertThatIllegalStateException()
        .isThrownBy(() -> workload.measure(Duration.ZERO))
        .withMessage("pets: on line 1 Strand answers 1 and the peer 0");
  }

  @Test
  void whatAMissAllocatesIsSeen() {
    List<byte[]> kept = new ArrayList<>();
    Pass contains = Pass.contains("cat");
    Pass allocating =
        lines -> {
          kept.add(new byte[1000 * lines.length]);
          return contains.over(lines);
        };
    Workload.Measurement measured =
        new Workload("pets", LINES, allocating, contains).measure(Duration.ZERO);
    assertThat(measured.misses()).isEqualTo(2);
    assertThat(measured.bytesPerMiss()).isBetween(1000.0, 2000.0);
  }
}
