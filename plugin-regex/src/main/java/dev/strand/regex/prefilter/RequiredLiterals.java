package dev.strand.regex.prefilter;

import dev.strand.regex.nfa.Program;
import dev.strand.regex.prefilter.Prefilter.Role;
import dev.strand.regex.syntax.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * Literals, one of which lies in every match: at its start, inside it or at its end.
 *
 * @param cost what {@link PrefilterCost} expects a search through them to cost
 */
public record RequiredLiterals(Literals literals, Role role, double cost) {
  private static final RequiredLiterals NOTHING = of(Literals.UNKNOWN, Role.PREFIX, 1);

  /** Only the first items of a sequence are tried, which bounds the work on a long one. */
  private static final int MAX_ITEMS = 256;

  /** How many items a literal is followed through. */
  private static final int MAX_LITERAL_ITEMS = 24;

  /** Inner literals need a second DFA to be built, so among equals a prefix wins. */
  private static final double INNER_PENALTY = 0.002;

  /**
   * Returns the choices that are worth a try, the cheapest first. One literal is found faster than
   * several, so beside a set comes the part that its members share. Only the text can tell whether
   * that part is rare enough.
   *
   * @param ceiling the cost of doing without literals
   */
  public static List<RequiredLiterals> choices(Node root, Program program, double ceiling) {
    RequiredLiterals best = cheapest(root, 0, Role.PREFIX, 1);
    Literals all = Literals.prefixes(root, 0);
    if (all.complete() && program.looks == 0) {
      best = best.orCheaper(of(all, Role.WHOLE, 1));
    }
    if (best.role != Role.WHOLE && best.cost >= ceiling) {
      return List.of();
    }
    Role ofBeginning = best.role == Role.WHOLE ? Role.PREFIX : best.role;
    Role ofEnd = best.role == Role.LATER ? Role.LATER : Role.INNER;
    RequiredLiterals shared =
        of(best.literals.common(false), ofEnd, 1)
            .orCheaper(of(best.literals.common(true), ofBeginning, 1));
    if (best.literals.strings().size() == 1 || shared.cost >= ceiling) {
      return List.of(best);
    }
    return shared.cost < best.cost ? List.of(shared, best) : List.of(best, shared);
  }

  private static RequiredLiterals of(Literals literals, Role role, int sharers) {
    double penalty = role.isInner() ? INNER_PENALTY / sharers : 0;
    return new RequiredLiterals(
        literals, role, PrefilterCost.cost(literals, role, sharers) + penalty);
  }

  /**
   * Returns the cheapest choice for a part of the expression.
   *
   * @param role of literals that begin the node
   * @param sharers the number of alternatives, this one included, that each need literals
   */
  private static RequiredLiterals cheapest(Node node, int depth, Role role, int sharers) {
    if (depth > Literals.MAX_DEPTH || node.length().least() == 0) {
      return NOTHING;
    } else if (node instanceof Node.Choice) {
      // No part of a long list of words is a better choice than the whole words.
      boolean many = node.children().size() > PrefilterCost.FEW;
      Literals words = many ? Literals.prefixes(node, depth) : Literals.UNKNOWN;
      return words.complete()
          ? of(words, role, sharers)
          : ofEachBranch(node.children(), depth, role, sharers);
    }
    List<Node> items = new ArrayList<>();
    flatten(node, depth, items);
    return inSequence(items, depth, role, sharers);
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

  private static RequiredLiterals inSequence(List<Node> items, int depth, Role role, int sharers) {
    List<Literals> prefixes = new ArrayList<>();
    for (Node item : items) {
      prefixes.add(Literals.prefixes(item, depth + 1));
    }
    RequiredLiterals best = NOTHING;
    Role here = role;
    for (int first = 0; first < items.size(); first++) {
      if (first == 0 || !isOneString(prefixes.get(first - 1))) {
        Literals product = Literals.EMPTY_STRING;
        int end = Math.min(items.size(), first + MAX_LITERAL_ITEMS);
        for (int i = first; i < end && product.complete(); i++) {
          product = product.then(prefixes.get(i));
          best = best.orCheaper(of(product, here, sharers));
        }
      }
      Node item = items.get(first);
      if (item instanceof Node.Choice) {
        best = best.orCheaper(cheapest(item, depth + 1, here, sharers));
      } else if (item instanceof Node.Repeat repeat && repeat.min() > 0) {
        best = best.orCheaper(cheapest(repeat.body(), depth + 1, here, sharers));
      }
      here = here.after(item.length());
    }
    return best;
  }

  /** A literal is never better for leaving out a fixed string that comes just before it. */
  private static boolean isOneString(Literals literals) {
    return literals.complete() && literals.strings().size() == 1;
  }

  private static RequiredLiterals ofEachBranch(
      List<Node> branches, int depth, Role role, int sharers) {
    int each = (int) Math.min(Integer.MAX_VALUE, (long) sharers * branches.size());
    List<Literals> literals = new ArrayList<>();
    Role common = role;
    long bytes = 0;
    for (Node branch : branches) {
      RequiredLiterals part = cheapest(branch, depth + 1, role, each);
      bytes += part.literals.weight();
      if (Double.isInfinite(part.cost) || bytes > Literals.MAX_BYTES) {
        return NOTHING;
      }
      common = literals.isEmpty() || part.role == common ? part.role : Role.INNER;
      literals.add(part.literals);
    }
    return of(Literals.union(literals), common, sharers);
  }

  /** On a tie the later wins, which along one sequence is the longer. */
  private RequiredLiterals orCheaper(RequiredLiterals other) {
    return other.cost <= cost ? other : this;
  }
}
