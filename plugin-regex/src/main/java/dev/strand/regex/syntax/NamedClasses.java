package dev.strand.regex.syntax;

import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The classes that have names: Perl's, POSIX's, and Unicode's categories and scripts. */
@SuppressWarnings("EnumOrdinal") // Ordinals stand for scripts only in memory.
final class NamedClasses {
  static final CodePointSet WORD = CodePointSet.ranges("09AZ__az");

  /** The general categories, at the values that {@link Character#getType} gives; 17 is unused. */
  private static final String CATEGORIES =
      "Cn Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf -- Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf";

  private NamedClasses() {}

  /** Returns the class of {@code \d}, {@code \s} or {@code \w}, given its letter in either case. */
  static @Nullable CodePointSet perl(int letter) {
    return switch (letter) {
      case 'd', 'D' -> CodePointSet.ranges("09");
      case 's', 'S' -> CodePointSet.ranges("\t\n\f\r  ");
      case 'w', 'W' -> WORD;
      default -> null;
    };
  }

  static @Nullable CodePointSet posix(String name) {
    return switch (name) {
      case "alnum" -> CodePointSet.ranges("09AZaz");
      case "alpha" -> CodePointSet.ranges("AZaz");
      case "ascii" -> CodePointSet.range(0, 0x7F);
      case "blank" -> CodePointSet.ranges("\t\t  ");
      case "cntrl" -> CodePointSet.range(0, 0x1F).union(CodePointSet.of(0x7F));
      case "digit" -> CodePointSet.ranges("09");
      case "graph" -> CodePointSet.ranges("!~");
      case "lower" -> CodePointSet.ranges("az");
      case "print" -> CodePointSet.ranges(" ~");
      case "punct" -> CodePointSet.ranges("!/:@[`{~");
      case "space" -> CodePointSet.ranges("\t\r  ");
      case "upper" -> CodePointSet.ranges("AZ");
      case "word" -> WORD;
      case "xdigit" -> CodePointSet.ranges("09AFaf");
      default -> null;
    };
  }

  /** Returns {@code Any}, a category such as {@code L} or {@code Lu}, or a script. */
  static @Nullable CodePointSet unicode(String name) {
    if (name.equals("Any")) {
      return CodePointSet.ALL;
    }
    CodePointSet category = category(name);
    return category != null ? category : script(name);
  }

  private static @Nullable CodePointSet category(String name) {
    if (name.isEmpty() || name.length() > 2 || !Character.isUpperCase(name.charAt(0))) {
      return null;
    }
    CodePointSet members = null;
    for (int type = 0; 3 * type < CATEGORIES.length(); type++) {
      // As in RE2, C leaves out the unassigned code points.
      boolean leftOut = type == Character.UNASSIGNED && name.length() == 1;
      if (!leftOut && CATEGORIES.startsWith(name, 3 * type) && !name.endsWith(" ")) {
        CodePointSet part = select(Categories.RUNS, type);
        members = members == null ? part : members.union(part);
      }
    }
    return members;
  }

  private static @Nullable CodePointSet script(String name) {
    UnicodeScript script;
    try {
      script = UnicodeScript.forName(name);
    } catch (IllegalArgumentException unknown) {
      return null;
    }
    return select(Scripts.RUNS, script.ordinal());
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
    static final int[] RUNS = runs(NamedClasses::scriptOf);
  }
}
