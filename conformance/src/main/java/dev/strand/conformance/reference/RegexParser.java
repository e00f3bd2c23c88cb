package dev.strand.conformance.reference;

import dev.strand.api.DeclinedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Parses RE2's syntax by recursive descent. */
public final class RegexParser {
  private static final int MAX_REPEAT = 4096;
  private static final int MAX_DEPTH = 500;
  private static final String FLAGS = "imsUux";
  private static final Pattern REPEAT =
      Pattern.compile("[*+?]|\\{(0|[1-9][0-9]*)(,(0|[1-9][0-9]*)?)?}");
  private static final String SPACING = "(?:\\s|#[^\\n]*+)*+";
  private static final Pattern SPACES = Pattern.compile(SPACING);

  /** {@link #REPEAT} under the flag x, where each ~ allows spacing. */
  private static final Pattern SPACED_REPEAT =
      Pattern.compile("[*+?]|\\{~(0|[1-9][0-9]*)~(,~(0|[1-9][0-9]*)?)?~}".replace("~", SPACING));

  private static final Pattern NAME = Pattern.compile("\\?P?<(\\w+)>");
  private static final Pattern FLAG_CHANGE =
      Pattern.compile("\\?([imsUux]*)(?:-([imsUux]+))?([:)])");
  private static final Pattern UNSUPPORTED =
      Pattern.compile("\\(\\?(?:<?[=!]|P=)|\\\\(?:[1-7](?![0-7])|[89Ck])");
  private static final Pattern POSIX = Pattern.compile("(?s)\\[:(\\^?)(.*?):]");
  private static final Pattern PROPERTY = Pattern.compile("\\\\([pP])(?:\\{(\\^?)([^}]*)}|([^{]))");
  private static final Pattern PERL = Pattern.compile("\\\\([dswDSW])");
  private static final Pattern OCTAL = Pattern.compile("0[0-7]{0,2}|[1-7][0-7]{1,2}");
  private static final Pattern HEX =
      Pattern.compile("x(?:(\\p{XDigit}{2})|\\{0*(10\\p{XDigit}{4}|\\p{XDigit}{1,5})})");

  /** The name of each capture group from 1 on, empty where it has none. */
  final List<String> groupNames = new ArrayList<>();

  private final String regex;
  private final Matcher token;
  private int at;
  private int flags;

  public RegexParser(String regex) {
    this.regex = regex;
    token = REPEAT.matcher(regex);
  }

  public RegexNode parse() {
    RegexNode root = choice(0);
    if (at < regex.length()) {
      throw error("unexpected )");
    }
    return root;
  }

  private RegexNode choice(int depth) {
    if (depth > MAX_DEPTH) {
      throw new DeclinedException("groups nest more than " + MAX_DEPTH + " deep");
    }
    List<RegexNode> options = new ArrayList<>();
    do {
      List<RegexNode> items = new ArrayList<>();
      skipSpacing();
      for (boolean repeated = false; at < regex.length() && !sees("|") && !sees(")"); ) {
        boolean repeats = take(has('x') ? SPACED_REPEAT : REPEAT);
        if (!repeats) {
          atom(items, depth);
        } else if (repeated || items.isEmpty()) {
          throw error("nothing to repeat");
        } else {
          items.add(repeat(items.remove(items.size() - 1)));
        }
        repeated = repeats;
        skipSpacing();
      }
      options.add(items.size() == 1 ? items.get(0) : new RegexNode.Sequence(items));
    } while (take("|"));
    return options.size() == 1 ? options.get(0) : new RegexNode.Choice(options);
  }

  private RegexNode repeat(RegexNode body) {
    int min = token.group().equals("+") ? 1 : 0;
    int max = token.group().equals("?") ? 1 : RegexNode.Repeat.UNBOUNDED;
    if (token.group(1) != null) {
      min = count(token.group(1));
      max = token.group(2) == null ? min : token.group(3) == null ? max : count(token.group(3));
    }
    if (max != RegexNode.Repeat.UNBOUNDED && max < min) {
      throw error("the counts are in the wrong order");
    }
    skipSpacing();
    return new RegexNode.Repeat(body, min, max, take("?") == has('U'));
  }

  private int count(String digits) {
    if (digits.length() > 4 || Integer.parseInt(digits) > MAX_REPEAT) {
      throw error("a count is above " + MAX_REPEAT);
    }
    return Integer.parseInt(digits);
  }

  /** Adds one item, or none for a change of flags, or several for a quotation. */
  private void atom(List<RegexNode> items, int depth) {
    if (take(UNSUPPORTED)) {
      throw new DeclinedException("backreferences, look-around and \\C are not supported");
    } else if (take("(")) {
      group(items, depth);
    } else if (take("\\Q")) {
      while (at < regex.length() && !take("\\E")) {
        items.add(literal(next()));
      }
    } else if (take("[")) {
      items.add(new RegexNode.Symbol(CodePoints.cached(bracket())));
    } else if (take(".")) {
      items.add(new RegexNode.Symbol(has('s') ? c -> true : c -> c != '\n'));
    } else {
      RegexNode.Condition condition = anchor();
      if (condition != null) {
        items.add(new RegexNode.Anchor(condition));
      } else {
        IntPredicate named = namedSet();
        items.add(
            named != null ? new RegexNode.Symbol(CodePoints.cached(named)) : literal(character()));
      }
    }
  }

  private RegexNode.@Nullable Condition anchor() {
    boolean lines = has('m') && !sees("\\");
    if (take("^") || take("\\A")) {
      return (before, after) -> before < 0 || (lines && before == '\n');
    }
    if (take("$") || take("\\z")) {
      return (before, after) -> after < 0 || (lines && after == '\n');
    }
    boolean boundary = take("\\b");
    if (boundary || take("\\B")) {
      IntPredicate word = perl('w');
      return (before, after) -> (word.test(before) != word.test(after)) == boundary;
    }
    return null;
  }

  private void group(List<RegexNode> items, int depth) {
    int outer = flags;
    int index = 0;
    if (take(FLAG_CHANGE)) {
      flags = (flags | bits(token.group(1))) & ~bits(Objects.toString(token.group(2), ""));
      if (token.group(3).equals(")")) {
        return;
      }
    } else {
      String name = take(NAME) ? token.group(1) : "";
      if (name.isEmpty() ? sees("?") : groupNames.contains(name)) {
        throw error("bad flags, or a bad or repeated group name");
      }
      groupNames.add(name);
      index = groupNames.size();
    }
    RegexNode body = choice(depth + 1);
    if (!take(")")) {
      throw error("missing )");
    }
    flags = outer;
    items.add(index == 0 ? body : new RegexNode.Group(index, body));
  }

  private IntPredicate bracket() {
    boolean negated = take("^");
    List<IntPredicate> members = new ArrayList<>();
    skipSpacing();
    do {
      IntPredicate member =
          take(POSIX)
              ? named(CodePoints.posix(token.group(2)), !token.group(1).isEmpty())
              : namedSet();
      members.add(member != null ? member : range());
      skipSpacing();
    } while (!take("]"));
    return c -> members.stream().anyMatch(member -> member.test(c)) != negated;
  }

  private IntPredicate range() {
    int low = character();
    int high = takeDash() ? character() : low;
    if (high < low) {
      throw error("the range is in the wrong order");
    }
    return inAnyCase(c -> c >= low && c <= high);
  }

  /** Takes the dash of a range. One that ends the class is a member, and is left. */
  private boolean takeDash() {
    int start = at;
    skipSpacing();
    boolean dashed = take("-");
    skipSpacing();
    if (dashed && !sees("]")) {
      return true;
    }
    at = start;
    return false;
  }

  private @Nullable IntPredicate namedSet() {
    if (take(PERL)) {
      char letter = token.group(1).charAt(0);
      return named(perl(Character.toLowerCase(letter)), Character.isUpperCase(letter));
    }
    if (take(PROPERTY)) {
      String name = Objects.requireNonNullElse(token.group(3), token.group(4));
      return named(
          CodePoints.unicode(name), token.group(1).equals("P") != "^".equals(token.group(2)));
    }
    return null;
  }

  private IntPredicate perl(char letter) {
    return switch (letter) {
      case 'd' -> has('u') ? CodePoints.UNICODE_DIGIT : CodePoints.DIGIT;
      case 's' -> has('u') ? CodePoints.UNICODE_SPACE : CodePoints.SPACE;
      default -> has('u') ? CodePoints.UNICODE_WORD : CodePoints.WORD;
    };
  }

  private void skipSpacing() {
    if (has('x')) {
      take(SPACES);
    }
  }

  /** Folding comes before negation: {@code (?i)\W} does not match the Kelvin sign. */
  private IntPredicate named(@Nullable IntPredicate set, boolean negated) {
    if (set == null) {
      throw error("unknown class");
    }
    return negated ? inAnyCase(set).negate() : inAnyCase(set);
  }

  private RegexNode literal(int codePoint) {
    IntPredicate set = c -> c == codePoint;
    return new RegexNode.Symbol(has('i') ? CodePoints.cached(inAnyCase(set)) : set);
  }

  private IntPredicate inAnyCase(IntPredicate set) {
    return has('i') ? CodePoints.folded(set) : set;
  }

  private int character() {
    if (!take("\\")) {
      return next();
    }
    if (take(OCTAL)) {
      return Integer.parseInt(token.group(), 8);
    }
    if (take(HEX)) {
      return Integer.parseInt(Objects.requireNonNullElse(token.group(1), token.group(2)), 16);
    }
    int escaped = next();
    int control = "afnrtv".indexOf(escaped);
    if (control < 0 && (escaped > 0x7F || Character.isLetterOrDigit(escaped))) {
      throw error("unknown escape");
    }
    return control < 0 ? escaped : "\7\f\n\r\t\13".charAt(control);
  }

  private int next() {
    if (at == regex.length()) {
      throw error("the expression ends too soon");
    }
    int codePoint = regex.codePointAt(at);
    at += Character.charCount(codePoint);
    return codePoint;
  }

  private boolean sees(String text) {
    return regex.startsWith(text, at);
  }

  private boolean take(String text) {
    boolean seen = sees(text);
    at += seen ? text.length() : 0;
    return seen;
  }

  /** If the pattern matches here, moves past it and leaves its groups in {@link #token}. */
  private boolean take(Pattern pattern) {
    boolean seen = token.usePattern(pattern).region(at, regex.length()).lookingAt();
    at = seen ? token.end() : at;
    return seen;
  }

  private boolean has(char flag) {
    return (flags & (1 << FLAGS.indexOf(flag))) != 0;
  }

  private static int bits(String letters) {
    return letters.chars().map(flag -> 1 << FLAGS.indexOf(flag)).reduce(0, (a, b) -> a | b);
  }

  private PatternSyntaxException error(String description) {
    return new PatternSyntaxException(description, regex, at);
  }
}
