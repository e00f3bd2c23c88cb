package dev.strand.regex.syntax;

import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Unicode's categories, scripts and common binary properties, with the JDK's data. */
@SuppressWarnings("EnumOrdinal") // Ordinals stand for scripts only in memory.
final class UnicodeProperties {
  /** The general categories, at the values that {@link Character#getType} gives; 17 is unused. */
  private static final String CATEGORIES =
      "cn lu ll lt lm lo mn me mc nd nl no zs zl zp cc cf -- co cs pd ps pe pc po sm sc sk so pi pf";

  /** Planes 4 to 13 are unassigned, and those after 14 are for private use. */
  private static final int[] PLANES_IN_USE = {0, 1, 2, 3, 14};

  private UnicodeProperties() {}

  /**
   * Returns the set for a name such as {@code Lu}, {@code Letter}, {@code Script=Greek} or {@code
   * Alphabetic}. Case, spaces, hyphens and underscores do not count.
   */
  static @Nullable CodePointSet named(String written) {
    String name = loose(written);
    int equals = name.indexOf('=');
    if (equals >= 0) {
      String value = name.substring(equals + 1);
      return switch (name.substring(0, equals)) {
        case "gc", "generalcategory" -> category(value);
        case "sc", "script" -> script(value);
        default -> null;
      };
    }
    CodePointSet set = category(name);
    set = set != null ? set : binary(name);
    return set != null ? set : script(name);
  }

  static CodePointSet word() {
    return Word.SET;
  }

  static CodePointSet digit() {
    return Digit.SET;
  }

  static CodePointSet whiteSpace() {
    return CodePointSet.ranges("\t\r  \205\205\240\240\u1680\u1680\u2000\u200A\u2028\u2029")
        .union(CodePointSet.ranges("\u202F\u202F\u205F\u205F\u3000\u3000"));
  }

  private static String loose(String name) {
    return name.toLowerCase(Locale.ROOT).replace(" ", "").replace("-", "").replace("_", "");
  }

  /** The aliases Alpha, Lower, Upper and Space are left out: in Java they name ASCII classes. */
  private static @Nullable CodePointSet binary(String name) {
    return switch (name) {
      case "any" -> CodePointSet.ALL;
      case "ascii" -> CodePointSet.range(0, 0x7F);
      case "assigned" -> select(Categories.RUNS, Character.UNASSIGNED).complement();
      case "alphabetic" -> matching(Character::isAlphabetic);
      case "lowercase" -> matching(Character::isLowerCase);
      case "uppercase" -> matching(Character::isUpperCase);
      case "cased" ->
          matching(
              c ->
                  Character.isLowerCase(c) || Character.isUpperCase(c) || Character.isTitleCase(c));
      case "ideographic", "ideo" -> matching(Character::isIdeographic);
      case "whitespace", "wspace" -> whiteSpace();
      case "asciihexdigit", "ahex" -> CodePointSet.ranges("09AFaf");
      case "hexdigit", "hex" -> CodePointSet.ranges("09AFaf０９ＡＦａｆ");
      case "joincontrol", "joinc" -> CodePointSet.range(0x200C, 0x200D);
      case "noncharactercodepoint", "nchar" -> noncharacters();
      default -> null;
    };
  }

  private static CodePointSet noncharacters() {
    CodePointSet.Builder members = new CodePointSet.Builder().add(0xFDD0, 0xFDEF);
    for (int last = 0xFFFF; last <= Character.MAX_CODE_POINT; last += 0x10000) {
      members.add(last - 1, last);
    }
    return members.build();
  }

  private static @Nullable CodePointSet category(String longOrShort) {
    String name = abbreviation(longOrShort);
    if (name.equals("lc")) {
      return select(Categories.RUNS, Character.UPPERCASE_LETTER)
          .union(select(Categories.RUNS, Character.LOWERCASE_LETTER))
          .union(select(Categories.RUNS, Character.TITLECASE_LETTER));
    } else if (name.isEmpty()) {
      return null;
    }
    CodePointSet members = null;
    for (int type = 0; 3 * type < CATEGORIES.length(); type++) {
      // As in RE2, C leaves out the unassigned code points.
      boolean leftOut = type == Character.UNASSIGNED && name.length() == 1;
      if (!leftOut && CATEGORIES.startsWith(name, 3 * type)) {
        CodePointSet part = select(Categories.RUNS, type);
        members = members == null ? part : members.union(part);
      }
    }
    return members;
  }

  private static String abbreviation(String category) {
    return switch (category) {
      case "letter" -> "l";
      case "casedletter" -> "lc";
      case "uppercaseletter" -> "lu";
      case "lowercaseletter" -> "ll";
      case "titlecaseletter" -> "lt";
      case "modifierletter" -> "lm";
      case "otherletter" -> "lo";
      case "mark" -> "m";
      case "combiningmark" -> "m";
      case "nonspacingmark" -> "mn";
      case "spacingmark" -> "mc";
      case "enclosingmark" -> "me";
      case "number" -> "n";
      case "decimalnumber" -> "nd";
      case "letternumber" -> "nl";
      case "othernumber" -> "no";
      case "punctuation" -> "p";
      case "connectorpunctuation" -> "pc";
      case "dashpunctuation" -> "pd";
      case "openpunctuation" -> "ps";
      case "closepunctuation" -> "pe";
      case "initialpunctuation" -> "pi";
      case "finalpunctuation" -> "pf";
      case "otherpunctuation" -> "po";
      case "symbol" -> "s";
      case "mathsymbol" -> "sm";
      case "currencysymbol" -> "sc";
      case "modifiersymbol" -> "sk";
      case "othersymbol" -> "so";
      case "separator" -> "z";
      case "spaceseparator" -> "zs";
      case "lineseparator" -> "zl";
      case "paragraphseparator" -> "zp";
      case "other" -> "c";
      case "control" -> "cc";
      case "format" -> "cf";
      case "surrogate" -> "cs";
      case "privateuse" -> "co";
      case "unassigned" -> "cn";
      default -> category;
    };
  }

  private static @Nullable CodePointSet script(String name) {
    for (UnicodeScript script : UnicodeScript.values()) {
      if (loose(script.name()).equals(name)) {
        return select(Scripts.RUNS, script.ordinal());
      }
    }
    try {
      // It may be a code of four letters, such as Grek.
      int script = UnicodeScript.forName(name).ordinal();
      return select(Scripts.RUNS, script);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** Returns the code points with a property that no unassigned or private one has. */
  private static CodePointSet matching(IntPredicate property) {
    CodePointSet.Builder members = new CodePointSet.Builder();
    for (int plane : PLANES_IN_USE) {
      // A plane ends in a noncharacter, which ends the last run.
      int first = plane << 16;
      for (int point = first; point >> 16 == plane; point++) {
        if (!property.test(point)) {
          members.add(first, point - 1);
          first = point + 1;
        }
      }
    }
    return members.build();
  }

  /** Returns the first code point and the value of each run of equal values, then the end. */
  private static int[] runs(IntUnaryOperator property) {
    int[] runs = new int[8192];
    int size = 0;
    for (int point = 0; point <= Character.MAX_CODE_POINT; point++) {
      int value = property.applyAsInt(point);
      if (size == 0 || value != runs[size - 1]) {
        if (size + 3 > runs.length) {
          runs = Arrays.copyOf(runs, 2 * size);
        }
        runs[size++] = point;
        runs[size++] = value;
      }
    }
    runs[size++] = CodePointSet.NONE;
    return Arrays.copyOf(runs, size);
  }

  private static CodePointSet select(int[] runs, int value) {
    CodePointSet.Builder members = new CodePointSet.Builder();
    for (int i = 0; i + 2 < runs.length; i += 2) {
      if (runs[i + 1] == value) {
        members.add(runs[i], runs[i + 2] - 1);
      }
    }
    return members.build();
  }

  private static int scriptOf(int point) {
    return UnicodeScript.of(point).ordinal();
  }

  /** Built on first use. */
  private static final class Categories {
    static final int[] RUNS = runs(Character::getType);
  }

  /** Built on first use. */
  private static final class Scripts {
    static final int[] RUNS = runs(UnicodeProperties::scriptOf);
  }

  /** Built on first use. */
  private static final class Word {
    static final CodePointSet SET = matching(UnicodeWord::contains);
  }

  /** Built on first use. */
  private static final class Digit {
    static final CodePointSet SET = matching(Character::isDigit);
  }
}
