package dev.strand.regex.syntax;

import static dev.strand.regex.syntax.Flags.ANY_CASE;
import static dev.strand.regex.syntax.Flags.DOT_ALL;
import static dev.strand.regex.syntax.Flags.MULTILINE;
import static dev.strand.regex.syntax.Flags.UNGREEDY;
import static dev.strand.regex.syntax.Flags.UNICODE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses RE2's syntax into a tree. Open groups wait on a stack of its own, so nothing recurses. */
public final class Parser {
  private static final int MAX_COUNT = 4096;

  private static final CodePointSet NOT_NEWLINE = CodePointSet.of('\n').complement();

  /**
   * A whole expression.
   *
   * @param groupNames from group 1 on; an unnamed group's is empty
   */
  public record Parsed(Node root, List<String> groupNames) {}

  /** A group whose closing parenthesis is still to come. */
  private record Open(
      int place,
      int number,
      int outerFlags,
      int outerCopies,
      List<Node> branches,
      List<Node> items) {
    Open(int place, int number, int outerFlags, int outerCopies) {
      this(place, number, outerFlags, outerCopies, new ArrayList<>(), new ArrayList<>());
    }

    void endBranch() {
      branches.add(Node.sequence(items));
      items.clear();
    }

    Node close() {
      endBranch();
      Node body = Node.choice(branches);
      return number == 0 ? body : new Node.Group(body, number, body.length());
    }
  }

  private record Count(int min, int max) {}

  private final Cursor cursor;
  private final ClassParser classes;
  private final Deque<Open> enclosing = new ArrayDeque<>();
  private final List<String> groupNames = new ArrayList<>();
  private final Set<String> usedNames = new HashSet<>();

  /** A list of words has a million characters, but few different ones. */
  private final Map<CodePointSet, Node> leaves = new HashMap<>();

  private Open group = new Open(0, 0, 0, 1);
  private int flags;
  private long ranges;
  private int characters;

  // The greatest product of nested counts in the last item, and in the open group.
  private int itemCopies = 1;
  private int groupCopies = 1;

  private Parser(String regex) {
    cursor = new Cursor(regex);
    classes = new ClassParser(cursor);
  }

  public static Parsed parse(String regex) {
    return new Parser(regex).parseAll();
  }

  private Parsed parseAll() {
    while (cursor.peek() != Cursor.END) {
      int place = cursor.position();
      Count count = count();
      if (count != null) {
        repeat(place, count);
      } else if (cursor.take("(")) {
        open(place);
      } else if (cursor.take(")")) {
        close(place);
      } else if (cursor.take("|")) {
        group.endBranch();
      } else if (cursor.take("\\Q")) {
        quoted();
      } else {
        atom(place);
      }
      cursor.skipSpacing(flags);
    }
    if (!enclosing.isEmpty()) {
      throw cursor.error(group.place(), "missing ) to close this group");
    }
    return new Parsed(group.close(), List.copyOf(groupNames));
  }

  private void atom(int place) {
    Look look = look();
    if (look != null) {
      group.items().add(new Node.Assertion(look));
      itemCopies = 1;
    } else if (cursor.take(".")) {
      add(has(DOT_ALL) ? CodePointSet.ALL : NOT_NEWLINE);
    } else {
      refuseBackreference(place);
      add(classes.parse(flags));
    }
  }

  private @Nullable Look look() {
    if (cursor.take("^")) {
      return has(MULTILINE) ? Look.LINE_START : Look.TEXT_START;
    }
    if (cursor.take("$")) {
      return has(MULTILINE) ? Look.LINE_END : Look.TEXT_END;
    }
    if (cursor.take("\\b")) {
      return has(UNICODE) ? Look.UNICODE_WORD_BOUNDARY : Look.WORD_BOUNDARY;
    }
    if (cursor.take("\\B")) {
      return has(UNICODE) ? Look.NOT_UNICODE_WORD_BOUNDARY : Look.NOT_WORD_BOUNDARY;
    }
    if (cursor.take("\\A")) {
      return Look.TEXT_START;
    }
    return cursor.take("\\z") ? Look.TEXT_END : null;
  }

  /** A digit from 1 to 7 with another octal digit after it begins an octal escape instead. */
  private void refuseBackreference(int place) {
    if (cursor.take("\\")) {
      int first = cursor.next();
      boolean numbered = first >= '1' && first <= '9' && (first > '7' || cursor.peekDigit(8) < 0);
      if (numbered && first - '0' > groupNames.size()) {
        throw cursor.error(place, "'" + cursor.since(place) + "' refers to no earlier group");
      }
      boolean named = (first == 'k' || first == 'g') && "<{'-123456789".indexOf(cursor.peek()) >= 0;
      if (numbered || named) {
        throw cursor.needsBacktracking(place, "the backreference");
      }
      cursor.moveTo(place);
    }
  }

  private void quoted() {
    while (cursor.peek() != Cursor.END && !cursor.take("\\E")) {
      add(classes.literal(cursor.next(), has(ANY_CASE)));
    }
  }

  /**
   * Each set will be a state and each range a transition, so a huge expression is refused early.
   */
  private void add(CodePointSet set) {
    ranges += set.rangeCount();
    Limit.TRANSITIONS.check(ranges);
    Limit.STATES.check(++characters);
    group.items().add(leaves.computeIfAbsent(set, key -> new Node.Chars(key.encodable())));
    itemCopies = 1;
  }

  /** Takes a repetition operator if one is next. A brace that begins none is a plain character. */
  private @Nullable Count count() {
    int place = cursor.position();
    Count count =
        switch (cursor.next()) {
          case '*' -> new Count(0, MatchLength.UNBOUNDED);
          case '+' -> new Count(1, MatchLength.UNBOUNDED);
          case '?' -> new Count(0, 1);
          case '{' -> bracedCount();
          default -> null;
        };
    if (count == null) {
      cursor.moveTo(place);
    }
    return count;
  }

  private @Nullable Count bracedCount() {
    int min = decimal();
    int max = min;
    if (cursor.take(",")) {
      cursor.skipSpacing(flags);
      max = cursor.sees("}") ? MatchLength.UNBOUNDED : decimal();
    }
    return min >= 0 && max >= 0 && cursor.take("}") ? new Count(min, max) : null;
  }

  /** As in RE2, a number has no leading zero: what follows a 0 is left for the caller to reject. */
  private int decimal() {
    cursor.skipSpacing(flags);
    int number = cursor.take("0") ? 0 : cursor.takeNumber(10, Integer.MAX_VALUE);
    cursor.skipSpacing(flags);
    return number;
  }

  private void repeat(int place, Count count) {
    List<Node> items = group.items();
    if (items.isEmpty()) {
      throw cursor.error(
          place, "nothing to repeat before '" + cursor.since(place) + "'; \\ makes it a character");
    }
    if (count.min() > count.max()) {
      throw cursor.error(place, "repeat count '" + cursor.since(place) + "' runs backwards");
    }
    countCopies(place, count.max() == MatchLength.UNBOUNDED ? count.min() : count.max());
    cursor.skipSpacing(flags);
    if (cursor.take("+")) {
      throw cursor.needsBacktracking(place, "the possessive repetition");
    }
    boolean greedy = cursor.take("?") == has(UNGREEDY);
    int after = cursor.position();
    if (count() != null) {
      throw cursor.error(after, "a repetition cannot be repeated; put the first in (?:...)");
    }
    Node body = items.remove(items.size() - 1);
    items.add(new Node.Repeat(body, count.min(), count.max(), greedy));
  }

  /** RE2 calls a count that is too large invalid, alone or multiplied by those inside it. */
  private void countCopies(int place, int count) {
    if (count > MAX_COUNT) {
      throw cursor.error(
          place,
          "repeat count '" + cursor.since(place) + "' is above " + MAX_COUNT + "; use * or +");
    }
    long copies = (long) itemCopies * Math.max(1, count);
    if (copies > Limit.STATES.most) {
      throw cursor.error(place, "nested repeat counts multiply to more than " + Limit.STATES.most);
    }
    itemCopies = (int) copies;
    groupCopies = Math.max(groupCopies, itemCopies);
  }

  private void open(int place) {
    if (!cursor.take("?")) {
      capture(place, "");
    } else if (cursor.take("=") || cursor.take("!") || cursor.take("<=") || cursor.take("<!")) {
      throw cursor.needsBacktracking(place, "the look-around");
    } else if (cursor.take(">")) {
      throw cursor.needsBacktracking(place, "the atomic group");
    } else if (cursor.take("P=")) {
      throw cursor.needsBacktracking(place, "the backreference");
    } else if (cursor.take("P<") || cursor.take("<")) {
      capture(place, name());
    } else {
      int changed = changedFlags(place);
      if (cursor.next() == ':') {
        push(place, 0);
      }
      flags = changed;
    }
  }

  private String name() {
    int place = cursor.position();
    String name = cursor.takeWord();
    if (name.isEmpty() || !cursor.take(">")) {
      throw cursor.error(
          cursor.position(), "a group's name is letters, digits and underscores, and ends with >");
    }
    if (!usedNames.add(name)) {
      throw cursor.error(place, "two groups are named '" + name + "'");
    }
    return name;
  }

  /** Reads flags up to the colon or parenthesis that ends them. */
  private int changedFlags(int open) {
    int changed = flags;
    boolean clearing = false;
    boolean letterDue = false;
    while (letterDue || !(cursor.sees(":") || cursor.sees(")"))) {
      int place = cursor.position();
      int letter = cursor.next();
      int index = Flags.LETTERS.indexOf(letter);
      if (letter == Cursor.END) {
        throw cursor.error(open, "missing ) to close this group");
      } else if (letter == '-' && !clearing) {
        clearing = true;
      } else if (index < 0) {
        throw cursor.error(
            place, "expected a flag (i, m, s, u, x or U), not '" + cursor.since(place) + "'");
      } else {
        changed = clearing ? changed & ~(1 << index) : changed | (1 << index);
      }
      letterDue = letter == '-';
    }
    return changed;
  }

  private void capture(int place, String name) {
    groupNames.add(name);
    push(place, groupNames.size());
  }

  private void push(int place, int number) {
    enclosing.push(group);
    Limit.NESTING.check(enclosing.size());
    group = new Open(place, number, flags, groupCopies);
    groupCopies = 1;
  }

  private void close(int place) {
    if (enclosing.isEmpty()) {
      throw cursor.error(place, "no ( for this ) to close; write \\) to match one");
    }
    Node closed = group.close();
    flags = group.outerFlags();
    itemCopies = groupCopies;
    groupCopies = Math.max(groupCopies, group.outerCopies());
    group = enclosing.pop();
    group.items().add(closed);
  }

  private boolean has(int flag) {
    return (flags & flag) != 0;
  }
}
