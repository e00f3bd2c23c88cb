package dev.strand.regex;

import dev.strand.api.Exhibit;
import dev.strand.api.Table;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The routes that {@link Hybrid} can take for one expression, worked out once. */
final class Plan {
  private final Program program;

  /** The literals that are worth looking for, if any. */
  private final @Nullable Required required;

  /** True if the expression matches those literals and nothing else. */
  private final boolean exact;

  private final Lead lead;
  private final Services.@Nullable Compiled service;

  /** The routes through {@link ByteSets}, the most promising first. */
  private final List<Route> scans = new ArrayList<>();

  Plan(Node root, Program program, Services services) {
    this.program = program;
    Required chosen = null;
    boolean whole = false;
    if (program.skippable()) {
      ByteSets start = ByteSets.startOf(program);
      scans.add(Route.through(start, Lead.NONE));
      Literals prefixes = Literals.prefixes(root, 0);
      whole = prefixes.complete() && program.looks == 0;
      Required best = whole ? new Required(prefixes, List.of(), 0) : Required.cheapest(root, 0);
      chosen = whole || best.cost() < Odds.cost(start) ? best : null;
    }
    required = chosen;
    exact = whole;
    lead = chosen == null ? Lead.NONE : new Lead(chosen.before(), chosen.lead());
    service = chosen == null ? null : services.compile(chosen.literals().bytes());
    if (chosen != null && chosen.lead() > 0) {
      scans.add(0, Route.through(ByteSets.startOf(chosen.literals()), lead));
    }
  }

  Services.@Nullable Compiled service() {
    return service;
  }

  /** Returns routes for one thread's use, in the order to try them. */
  List<Route> routes() {
    List<Route> routes = new ArrayList<>();
    if (required != null && service != null) {
      Literals literals = required.literals();
      double byteCost = Odds.serviceByte(literals.strings().size(), service.ranking());
      LiteralScan scan = new LiteralScan(service.finder(), literals, exact);
      routes.add(new Route(scan, lead, false, byteCost, Odds.SERVICE_CALL));
    }
    routes.addAll(scans);
    routes.addAll(Search.unfiltered(program));
    return routes;
  }

  /** Shows the first route. */
  Table table() {
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of("strategy", strategy()));
    rows.add(List.of("service", service != null ? service.algorithm() : "none"));
    if (required != null) {
      for (byte[] literal : required.literals().bytes()) {
        rows.add(List.of("literal", Exhibit.label(literal)));
      }
    }
    if (routes().get(0).candidates() instanceof ByteSets sets) {
      for (int position = 0; position < sets.length(); position++) {
        rows.add(List.of("byte " + (position + 1), sets.describe(position)));
      }
    }
    return new Table("Strategy", List.of("part", "choice"), rows);
  }

  private String strategy() {
    if (!program.skippable()) {
      return program.anchored ? "DFA at the start of the text" : "DFA";
    } else if (required == null) {
      return "scan for the first bytes, then DFA";
    } else if (exact && service != null) {
      return "literals alone";
    }
    return (required.lead() == 0 ? "prefix" : "inner or suffix") + " literals, then DFA";
  }
}
