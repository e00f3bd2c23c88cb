package dev.strand.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** What a test needs besides a JDK and Maven. */
public final class Prerequisite {
  private Prerequisite() {}

  /** Skips the test if the need is not met, or fails it if {@code CI} is true. */
  public static void require(boolean met, String otherwise) {
    assumeTrue(met || "true".equals(System.getenv("CI")), otherwise);
    assertThat(met).withFailMessage(() -> otherwise).isTrue();
  }
}
