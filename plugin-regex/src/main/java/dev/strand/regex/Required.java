package dev.strand.regex;

import java.util.ArrayList;
import java.util.List;

/**
 * Literals, one of which lies in every match: at its start, inside it or at its end.
 *
 * @param before the nodes that can match ahead of the literal
 * @param lead the most bytes that they can match
 * @param cost what {@link Odds} expects a search through them to cost
 */
record Required(Literals literals, List<Node> before, int lead, double cost) {
  private static final Required NOTHING = new Required(Literals.UNKNOWN, List.of(), 0);

  /** Only the first items of a sequence are tried, which bounds the work on a long one. */
  private static final int MAX_ITEMS = 256;

  /** How many items a literal that does not begin the sequence is followed through. */
  private static final int MAX_INNER_ITEMS = 24;

  /** A lead is read twice, so among equals the literal with none wins. */
  private static final double LEAD_PENALTY = 0.002;

  Required(Literals literals, List<Node> before, int lead) {
    this(literals, before, lead, Odds.cost(literals) + (lead > 0 ? LEAD_PENALTY : 0));
  }

  /** Returns the cheapest choice; its cost is infinite if there is none. */
  static Required cheapest(Node node, int depth) {
    if (depth > Literals.MAX_DEPTH || node.length().least() == 0) {
      return NOTHING;
    } else if (node instanceof Node.Choice) {
      return ofEachBranch(node.children(), depth);
    }
    List<Node> items = new ArrayList<>();
    flatten(node, depth, items);
    return inSequence(items, depth);
  }

  private static void flatten(Node node, int depth, List<Node> items) {
    if (depth <= Literals.MAX_DEPTH
        && (node instanceof Node.Sequence || node instanceof Node.Group)) {
      for (Node child : node.children()) {
        flatten(child, depth + 1, items);
      }
    } else if (items.size() < MAX_ITEMS) {
      items.add(node);
    }
  }

  private static Required inSequence(List<Node> items, int depth) {
    List<Literals> prefixes = new ArrayList<>();
    for (Node item : items) {
      prefixes.add(Literals.prefixes(item, depth + 1));
    }
    Required best = NOTHING;
    Length lead = Length.ZERO;
    for (int first = 0; first < items.size(); first++) {
      List<Node> before = items.subList(0, first);
      if (first == 0 || !isOneString(prefixes.get(first - 1))) {
        Literals product = Literals.EMPTY_STRING;
        int end = Math.min(items.size(), first + MAX_INNER_ITEMS);
        for (int i = first; i < end && product.complete(); i++) {
          product = product.then(prefixes.get(i));
          best = best.orCheaper(new Required(product, before, lead.most()));
        }
      }
      Node item = items.get(first);
      if (!prefixes.get(first).complete()) {
        best = best.orCheaper(inside(item, depth).after(before, lead));
      }
      lead = lead.then(item.length());
    }
    return best;
  }

  /** A literal is never better for leaving out a fixed string that comes just before it. */
  private static boolean isOneString(Literals literals) {
    return literals.complete() && literals.strings().size() == 1;
  }

  private static Required inside(Node item, int depth) {
    if (item instanceof Node.Repeat repeat && repeat.min() > 0) {
      return cheapest(repeat.body(), depth + 1);
    }
    return item instanceof Node.Choice ? cheapest(item, depth + 1) : NOTHING;
  }

  private static Required ofEachBranch(List<Node> branches, int depth) {
    List<Literals> literals = new ArrayList<>();
    List<Node> before = new ArrayList<>();
    int lead = 0;
    long bytes = 0;
    for (Node branch : branches) {
      Required part = cheapest(branch, depth + 1);
      bytes += part.literals.weight();
      if (Double.isInfinite(part.cost) || bytes > Literals.MAX_BYTES) {
        return NOTHING;
      }
      literals.add(part.literals);
      before.addAll(part.before);
      lead = Math.max(lead, part.lead);
    }
    return new Required(Literals.union(literals), before, lead);
  }

  private Required after(List<Node> earlier, Length length) {
    List<Node> all = new ArrayList<>(earlier);
    all.addAll(before);
    return new Required(literals, all, length.then(new Length(0, lead)).most());
  }

  /** On a tie the later wins, which along one sequence is the longer. */
  private Required orCheaper(Required other) {
    return other.cost <= cost ? other : this;
  }
}
