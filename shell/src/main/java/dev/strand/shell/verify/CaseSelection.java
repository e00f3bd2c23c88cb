package dev.strand.shell.verify;

import dev.strand.api.Algorithm;
import dev.strand.conformance.Case;
import dev.strand.conformance.Conformance;
import dev.strand.conformance.Depth;
import dev.strand.shell.worker.Task;
import dev.strand.shell.worker.WorkerContext;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/**
 * Which cases to run.
 *
 * @param cases the user's own, as JSON; if there are none, the contract's at this depth and seed
 */
public record CaseSelection(Depth depth, long seed, List<String> cases) implements Serializable {
  public static final long DEFAULT_SEED = 1;

  public static final CaseSelection QUICK = new CaseSelection(Depth.QUICK, DEFAULT_SEED, List.of());

  private record Run(CaseSelection check, String algorithm) implements Task<CheckResult> {
    @Override
    public CheckResult run(WorkerContext context) {
      Algorithm subject = context.algorithm(algorithm);
      Consumer<Case> step = next -> context.step(() -> CheckResult.doing(next));
      return CheckResult.of(
          check.cases.isEmpty()
              ? Conformance.verify(subject, check.depth, check.seed, step)
              : Conformance.check(subject, check.cases.stream().map(Case::parse).toList(), step));
    }
  }

  Task<CheckResult> of(Subject subject) {
    return new Run(this, subject.qualifiedName());
  }
}
