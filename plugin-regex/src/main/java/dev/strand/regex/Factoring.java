package dev.strand.regex;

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
final class Factoring {
  private Factoring() {}

  /** Factors one level; the choices that this leaves among the tails are factored in their turn. */
  static List<Node> factor(List<Node> branches) {
    List<List<List<Node>>> families = new ArrayList<>();
    Map<CodePointSet, List<List<Node>>> joinable = new HashMap<>();
    CodePointSet heads = CodePointSet.EMPTY;
    for (Node branch : branches) {
      List<Node> items = Node.items(branch);
      CodePointSet head = setAt(items, 0);
      List<List<Node>> family = joinable.get(head);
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
      family.add(items);
    }
    List<Node> factored = new ArrayList<>();
    for (List<List<Node>> family : families) {
      factored.add(family.size() == 1 ? Node.sequence(family.get(0)) : join(family));
    }
    return factored;
  }

  private static Node join(List<List<Node>> family) {
    int shared = 1;
    while (agreeAt(family, shared)) {
      shared++;
    }
    List<Node> tails = new ArrayList<>();
    for (List<Node> items : family) {
      tails.add(Node.sequence(items.subList(shared, items.size())));
    }
    List<Node> joined = new ArrayList<>(family.get(0).subList(0, shared));
    joined.add(Node.choice(tails));
    return Node.sequence(joined);
  }

  private static boolean agreeAt(List<List<Node>> family, int index) {
    CodePointSet set = setAt(family.get(0), index);
    for (List<Node> items : family) {
      if (set == null || !set.equals(setAt(items, index))) {
        return false;
      }
    }
    return true;
  }

  private static @Nullable CodePointSet setAt(List<Node> items, int index) {
    return index < items.size() && items.get(index) instanceof Node.Chars chars
        ? chars.set()
        : null;
  }
}
