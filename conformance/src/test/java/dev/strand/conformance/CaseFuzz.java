package dev.strand.conformance;

import java.util.List;

/** A target for Jazzer. An input is a file of cases. */
public final class CaseFuzz {
  private CaseFuzz() {}

  /** Fails unless the file is refused by name, or each case can be handed to a worker as JSON. */
  public static void fuzzerTestOneInput(byte[] input) {
    List<Case> cases;
    try {
      cases = CaseReader.readAll("input", input);
    } catch (IllegalArgumentException refused) {
      if (refused.getCause() instanceof NumberFormatException) {
        throw refused;
      }
      return;
    }
    for (Case each : cases) {
      if (!Case.parse(each.toJson()).describe().equals(each.describe())) {
        throw new AssertionError("writing changes " + each);
      }
    }
  }
}
