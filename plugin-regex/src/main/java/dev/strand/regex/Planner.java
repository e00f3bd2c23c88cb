package dev.strand.regex;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses, once for each expression, the cheapest way to find its matches. */
final class Planner {
  private final Program program;
  private final Services services;

  private Planner(Program program, Services services) {
    this.program = program;
    this.services = services;
  }

  static Plan plan(Node root, Program program, Services services) {
    return new Planner(program, services).choose(root);
  }

  private Plan choose(Node root) {
    if (program.anchored || program.length.least() == 0) {
      return dfaAlone();
    }
    Plan exact = literalsAlone(Literals.prefixes(root, 0));
    if (exact != null) {
      return exact;
    }
    ByteSets start = ByteSets.startOf(program);
    double startCost = Odds.cost(start);
    Required required = Required.cheapest(root, 0);
    if (required.cost() < startCost) {
      Plan around = aroundLiterals(required, startCost);
      if (around != null) {
        return around;
      }
    }
    return new Plan(
        "scan for the first bytes, then DFA",
        confirming(() -> start, Lead.NONE),
        List.of(),
        null,
        start);
  }

  private Plan dfaAlone() {
    return new Plan(
        program.anchored ? "DFA at the start of the text" : "DFA",
        confirming(() -> null, Lead.NONE));
  }

  private @Nullable Plan literalsAlone(Literals literals) {
    if (!literals.complete() || program.looks != 0) {
      return null;
    }
    List<byte[]> bytes = literals.bytes();
    Services.Compiled compiled = services.compile(bytes);
    if (compiled == null) {
      return null;
    }
    return new Plan(
        "literals alone",
        () -> new LiteralScan(compiled.finder(), literals),
        bytes,
        compiled.algorithm(),
        null);
  }

  /**
   * Returns null if no service takes the literals, and the built-in scan would not beat a rival.
   */
  private @Nullable Plan aroundLiterals(Required required, double rivalCost) {
    String strategy = (required.lead() == 0 ? "prefix" : "inner or suffix") + " literals, then DFA";
    Literals literals = required.literals();
    List<byte[]> bytes = literals.bytes();
    Lead lead = new Lead(required.before(), required.lead());
    Services.Compiled compiled = services.compile(bytes);
    if (compiled != null) {
      Supplier<Search> searches =
          confirming(() -> new LiteralScan(compiled.finder(), literals), lead);
      return new Plan(strategy, searches, bytes, compiled.algorithm(), null);
    }
    ByteSets sets = ByteSets.startOf(literals);
    return Odds.cost(sets) < rivalCost
        ? new Plan(strategy, confirming(() -> sets, lead), bytes, null, sets)
        : null;
  }

  private Supplier<Search> confirming(Supplier<@Nullable Candidates> candidates, Lead lead) {
    Program nfa = program;
    ByteClasses classes = new ByteClasses(nfa);
    return () -> {
      Dfa dfa = new Dfa(nfa, classes, Dfa.CACHE_BYTES, Dfa.BYTES_PER_STATE);
      return new AutomatonSearch(nfa, dfa, candidates.get(), lead);
    };
  }
}
