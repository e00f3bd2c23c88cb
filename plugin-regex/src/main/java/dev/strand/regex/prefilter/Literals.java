package dev.strand.regex.prefilter;

import dev.strand.regex.syntax.CodePointSet;
import dev.strand.regex.syntax.Node;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Byte strings, one of which begins every match of some expression.
 *
 * @param strings in order of preference, each byte held as one char
 * @param complete true if they are all that the expression matches, its assertions aside
 */
public record Literals(List<String> strings, boolean complete) {
  static final Literals EMPTY_STRING = new Literals(List.of(""), true);
  static final Literals UNKNOWN = new Literals(List.of(""), false);

  /** Nodes deeper than this are not examined, which bounds the recursion. */
  static final int MAX_DEPTH = 24;

  /** Classes and products are spelt out up to this many strings. A list of words may be longer. */
  private static final int MAX_PRODUCT = 64;

  private static final int MAX_LENGTH = 256;

  /** Bounds the memory and time that a service needs to compile the strings. */
  public static final int MAX_BYTES = 1 << 20;

  static Literals prefixes(Node node, int depth) {
    if (node instanceof Node.Chars chars) {
      return members(chars.set());
    } else if (node instanceof Node.Assertion) {
      return EMPTY_STRING;
    } else if (depth > MAX_DEPTH) {
      return UNKNOWN;
    } else if (node instanceof Node.Repeat repeat) {
      return repeated(repeat, prefixes(repeat.body(), depth + 1));
    }
    List<Node> children = node.children();
    if (node instanceof Node.Choice) {
      List<Literals> branches = new ArrayList<>();
      long bytes = 0;
      for (Node child : children) {
        Literals branch = prefixes(child, depth + 1);
        bytes += branch.weight();
        if (bytes > MAX_BYTES) {
          return UNKNOWN;
        }
        branches.add(branch);
      }
      return union(branches);
    }
    Literals product = EMPTY_STRING;
    for (int i = 0; i < children.size() && product.complete; i++) {
      product = product.then(prefixes(children.get(i), depth + 1));
    }
    return product;
  }

  static Literals union(List<Literals> branches) {
    Set<String> strings = new LinkedHashSet<>();
    boolean complete = true;
    for (Literals branch : branches) {
      strings.addAll(branch.strings);
      complete &= branch.complete;
    }
    return new Literals(List.copyOf(strings), complete);
  }

  /** Returns the prefixes of this followed by {@code next}, as far as the limits allow. */
  Literals then(Literals next) {
    long count = (long) strings.size() * next.strings.size();
    boolean fromNothing = strings.size() == 1 && strings.get(0).isEmpty();
    if (complete && fromNothing) {
      return next;
    }
    if (!complete
        || (count > MAX_PRODUCT && Math.min(strings.size(), next.strings.size()) > 1)
        || weight() * next.strings.size() + next.weight() * strings.size() > MAX_BYTES
        || longest() + next.longest() > MAX_LENGTH) {
      return cut();
    }
    // Two pairs can spell one string only if both halves vary in length.
    boolean distinct = shortest() == longest() || next.shortest() == next.longest();
    Collection<String> product = distinct ? new ArrayList<>() : new LinkedHashSet<>();
    for (String head : strings) {
      for (String tail : next.strings) {
        product.add(head.concat(tail));
      }
    }
    return new Literals(List.copyOf(product), next.complete);
  }

  /** Returns the length of all the strings together. */
  long weight() {
    long weight = 0;
    for (String string : strings) {
      weight += string.length();
    }
    return weight;
  }

  int shortest() {
    int shortest = Integer.MAX_VALUE;
    for (String string : strings) {
      shortest = Math.min(shortest, string.length());
    }
    return shortest;
  }

  int longest() {
    int longest = 0;
    for (String string : strings) {
      longest = Math.max(longest, string.length());
    }
    return longest;
  }

  /** Returns false if no string lies inside another, so that they start in the order they end. */
  boolean mayNest() {
    if (shortest() == longest()) {
      return false;
    } else if (strings.size() > MAX_PRODUCT) {
      return true;
    }
    for (String outer : strings) {
      for (String inner : strings) {
        if (inner.length() < outer.length() && outer.contains(inner)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns the longest string that they all begin with, or that they all end with. */
  Literals common(boolean beginning) {
    String shared = strings.get(0);
    for (String string : strings) {
      while (beginning ? !string.startsWith(shared) : !string.endsWith(shared)) {
        shared = beginning ? shared.substring(0, shared.length() - 1) : shared.substring(1);
      }
    }
    return new Literals(List.of(shared), false);
  }

  public List<byte[]> bytes() {
    List<byte[]> bytes = new ArrayList<>();
    for (String string : strings) {
      bytes.add(string.getBytes(StandardCharsets.ISO_8859_1));
    }
    return bytes;
  }

  private Literals cut() {
    return new Literals(strings, false);
  }

  private static Literals members(CodePointSet set) {
    if (set.size() == 0 || set.size() > MAX_PRODUCT) {
      return UNKNOWN;
    }
    List<String> strings = new ArrayList<>();
    for (int point = set.ceiling(0); point != CodePointSet.NONE; point = set.ceiling(point + 1)) {
      byte[] encoded = Character.toString(point).getBytes(StandardCharsets.UTF_8);
      strings.add(new String(encoded, StandardCharsets.ISO_8859_1));
    }
    return new Literals(strings, true);
  }

  private static Literals repeated(Node.Repeat repeat, Literals body) {
    if (repeat.min() == 0 && repeat.max() == 1) {
      return union(repeat.greedy() ? List.of(body, EMPTY_STRING) : List.of(EMPTY_STRING, body));
    }
    Literals product = EMPTY_STRING;
    for (int i = 0; i < repeat.min() && product.complete; i++) {
      product = product.then(body);
    }
    return repeat.min() == repeat.max() ? product : product.cut();
  }
}
