package dev.strand.shell.host;

import java.io.Serializable;
import java.util.List;

/**
 * How one bundle is doing.
 *
 * @param algorithms the names of those that it provides
 * @param problem why it does not serve, in plain words; empty if it does, or was told to stop
 * @param remarks what else {@code diag} has to say about it
 */
public record BundleState(
    String name,
    String version,
    Condition condition,
    List<String> algorithms,
    String problem,
    List<String> remarks)
    implements Serializable {
  /** Whether a bundle runs, and if not, how far it got. */
  public enum Condition {
    ACTIVE,
    STOPPED,
    /** Running, with neither an algorithm nor a package to offer. */
    EMPTY,
    FAILED,
    UNRESOLVED,
    DAMAGED
  }

  public boolean troubled() {
    return !problem.isEmpty();
  }
}
