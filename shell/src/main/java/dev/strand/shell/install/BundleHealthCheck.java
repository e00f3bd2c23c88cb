package dev.strand.shell.install;

import dev.strand.shell.base.Failure;
import dev.strand.shell.host.BundleState;
import dev.strand.shell.host.BundleState.Condition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Judges a change of bundles by how they are doing before and after it. */
public final class BundleHealthCheck {
  private BundleHealthCheck() {}

  /** Throws unless the named bundles work, and all that worked before still do. */
  public static void check(List<BundleState> before, List<BundleState> after, List<String> named) {
    Set<String> working = new HashSet<>();
    before.stream()
        .filter(state -> state.condition() == Condition.ACTIVE)
        .forEach(state -> working.add(state.name()));
    List<String> reasons = new ArrayList<>();
    boolean crashed = false;
    for (BundleState state : after) {
      if (state.troubled() && (named.contains(state.name()) || working.contains(state.name()))) {
        String verb = named.contains(state.name()) ? " cannot serve: " : " would stop working: ";
        reasons.add(state.name() + verb + state.problem());
        crashed |= state.condition() == Condition.FAILED;
      }
    }
    if (!reasons.isEmpty()) {
      String message = String.join("\n", reasons);
      throw crashed ? Failure.check(message) : Failure.usage(message);
    }
  }
}
