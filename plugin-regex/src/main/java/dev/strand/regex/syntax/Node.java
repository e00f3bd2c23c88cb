package dev.strand.regex.syntax;

import java.util.List;

/**
 * A parsed expression, with its flags already applied. A tree can be thousands of levels deep, so
 * each node carries its length, and no walk recurses without a bound.
 */
public sealed interface Node {
  MatchLength length();

  default List<Node> children() {
    return List.of();
  }

  static Node sequence(List<Node> items) {
    MatchLength length = MatchLength.ZERO;
    for (Node item : items) {
      length = length.then(item.length());
    }
    return items.size() == 1 ? items.get(0) : new Sequence(List.copyOf(items), length);
  }

  static Node choice(List<Node> branches) {
    MatchLength length = branches.get(0).length();
    for (Node branch : branches) {
      length = length.or(branch.length());
    }
    return branches.size() == 1 ? branches.get(0) : new Choice(List.copyOf(branches), length);
  }

  /** Returns a node as a list of items to match one after another. */
  static List<Node> items(Node node) {
    return node instanceof Sequence ? node.children() : List.of(node);
  }

  /** One code point of a set. */
  record Chars(CodePointSet set) implements Node {
    @Override
    public MatchLength length() {
      return MatchLength.of(set);
    }
  }

  /** The empty string, where an assertion holds. */
  record Assertion(Look look) implements Node {
    @Override
    public MatchLength length() {
      return MatchLength.ZERO;
    }
  }

  /** The children one after another; with none, the empty string. */
  record Sequence(List<Node> children, MatchLength length) implements Node {}

  /** One of the children, the earlier preferred. */
  record Choice(List<Node> children, MatchLength length) implements Node {}

  /**
   * From {@code min} to {@code max} matches of the body; max may be {@link MatchLength#UNBOUNDED}.
   */
  record Repeat(Node body, int min, int max, boolean greedy, MatchLength length) implements Node {
    Repeat(Node body, int min, int max, boolean greedy) {
      this(body, min, max, greedy, body.length().times(min, max));
    }

    @Override
    public List<Node> children() {
      return List.of(body);
    }
  }

  /** A capture group, numbered from 1. */
  record Group(Node body, int number, MatchLength length) implements Node {
    @Override
    public List<Node> children() {
      return List.of(body);
    }
  }
}
