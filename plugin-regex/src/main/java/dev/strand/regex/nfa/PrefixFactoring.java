package dev.strand.regex.nfa;

import dev.strand.regex.syntax.CodePointSet;
import dev.strand.regex.syntax.MatchLength;
import dev.strand.regex.syntax.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Shares the common beginnings of alternatives, so that a list of words runs as a trie and not as a
 * thread for each word. A branch moves only past branches that cannot match where it does, so the
 * preferred match stays the same.
 */
final class PrefixFactoring {
  private PrefixFactoring() {}

  /** Factors one level; the choices that this leaves among the tails are factored in their turn. */
  static List<Node> factor(List<Node> branches) {
    List<List<Node>> families = new ArrayList<>();
    Map<CodePointSet, List<Node>> joinable = new HashMap<>();
    CodePointSet heads = CodePointSet.EMPTY;
    for (Node branch : branches) {
      CodePointSet head = setAt(branch, 0);
      List<Node> family = joinable.get(head);
      if (family == null) {
        family = new ArrayList<>();
        families.add(family);
        // The cap keeps the unions cheap among thousands of different heads.
        if (head == null || head.intersects(heads) || heads.rangeCount() > 1024) {
          joinable = new HashMap<>();
          heads = CodePointSet.EMPTY;
        }
        if (head != null) {
          joinable.put(head, family);
          heads = heads.union(head);
        }
      }
      family.add(branch);
    }
    List<Node> factored = new ArrayList<>();
    for (List<Node> family : families) {
      factored.add(family.size() == 1 ? family.get(0) : join(family));
    }
    return factored;
  }

  private static Node join(List<Node> family) {
    int shared = 1;
    while (agreeAt(family, shared)) {
      shared++;
    }
    List<Node> joined = new ArrayList<>(Node.items(family.get(0)).subList(0, shared));
    MatchLength head = Node.sequence(joined).length();
    List<Node> tails = new ArrayList<>();
    for (Node branch : family) {
      // A view, since a branch may be cut once for each of its items.
      List<Node> items = Node.items(branch);
      List<Node> tail = items.subList(shared, items.size());
      tails.add(
          tail.size() == 1 ? tail.get(0) : new Node.Sequence(tail, branch.length().less(head)));
    }
    joined.add(Node.choice(tails));
    return Node.sequence(joined);
  }

  private static boolean agreeAt(List<Node> family, int index) {
    CodePointSet set = setAt(family.get(0), index);
    for (Node branch : family) {
      if (set == null || !set.equals(setAt(branch, index))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable CodePointSet setAt(Node branch, int index) {
    List<Node> items = Node.items(branch);
    return index < items.size() && items.get(index) instanceof Node.Chars chars
        ? chars.set()
        : null;
  }
}
