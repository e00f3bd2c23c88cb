package dev.strand.conformance.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The named sets of code points in RE2's syntax, and case folding. The data is the JDK's. */
final class CodePoints {
  /** Each set as pairs of first and last character. */
  private static final Map<String, String> POSIX =
      Map.ofEntries(
          Map.entry("alnum", "09AZaz"),
          Map.entry("alpha", "AZaz"),
          Map.entry("ascii", "\0\177"),
          Map.entry("blank", "\t\t  "),
          Map.entry("cntrl", "\0\37\177\177"),
          Map.entry("digit", "09"),
          Map.entry("graph", "!~"),
          Map.entry("lower", "az"),
          Map.entry("print", " ~"),
          Map.entry("punct", "!/:@[`{~"),
          Map.entry("space", "\t\r  "),
          Map.entry("upper", "AZ"),
          Map.entry("word", "09AZaz__"),
          Map.entry("xdigit", "09AFaf"));

  /** The general categories in the order of {@link Character#getType}; RE2 has none for 0. */
  private static final List<String> CATEGORIES =
      List.of(
          "- Lu Ll Lt Lm Lo Mn Me Mc Nd Nl No Zs Zl Zp Cc Cf - Co Cs Pd Ps Pe Pc Po Sm Sc Sk So Pi Pf"
              .split(" "));

  static final IntPredicate DIGIT = ranges("09");
  static final IntPredicate SPACE = ranges("\t\n\f\r  ");
  static final IntPredicate WORD = ranges("09AZaz__");

  static final IntPredicate UNICODE_DIGIT = Character::isDigit;
  static final IntPredicate UNICODE_SPACE = jdkClass("\\s");
  static final IntPredicate UNICODE_WORD = jdkClass("\\w");

  /** The long name of each category, followed by the short one. */
  private static final List<String> CATEGORY_NAMES =
      List.of(
          """
          letter L uppercaseletter Lu lowercaseletter Ll titlecaseletter Lt modifierletter Lm
          otherletter Lo mark M combiningmark M nonspacingmark Mn spacingmark Mc
          enclosingmark Me number N decimalnumber Nd letternumber Nl othernumber No
          punctuation P connectorpunctuation Pc dashpunctuation Pd openpunctuation Ps
          closepunctuation Pe initialpunctuation Pi finalpunctuation Pf otherpunctuation Po
          symbol S mathsymbol Sm currencysymbol Sc modifiersymbol Sk othersymbol So separator Z
          spaceseparator Zs lineseparator Zl paragraphseparator Zp other C control Cc format Cf
          surrogate Cs privateuse Co unassigned Cn
          """
              .split("\\s"));

  private CodePoints() {}

  /** Returns a class as java.util.regex has it with Unicode classes on. It does not hold -1. */
  private static IntPredicate jdkClass(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.UNICODE_CHARACTER_CLASS);
    IntPredicate set = cached(c -> pattern.matcher(Character.toString(c)).matches());
    return c -> c >= 0 && set.test(c);
  }

  private static IntPredicate ranges(String pairs) {
    return c -> {
      for (int at = 0; at < pairs.length(); at += 2) {
        if (c >= pairs.charAt(at) && c <= pairs.charAt(at + 1)) {
          return true;
        }
      }
      return false;
    };
  }

  static @Nullable IntPredicate posix(String name) {
    String pairs = POSIX.get(name);
    return pairs == null ? null : ranges(pairs);
  }

  static @Nullable IntPredicate unicode(String written) {
    String name = written.replaceAll("[ _-]", "").toLowerCase(Locale.ROOT);
    IntPredicate category = category(name.replaceFirst("^(gc|generalcategory)=", ""));
    if (category != null) {
      return category;
    }
    return switch (name) {
      case "any" -> c -> true;
      case "ascii" -> posix("ascii");
      case "alphabetic", "assigned", "lowercase", "uppercase" -> jdkClass("\\p{Is" + name + "}");
      case "cased" -> jdkClass("[\\p{IsLowercase}\\p{IsUppercase}\\p{Lt}]");
      case "ideographic", "ideo" -> Character::isIdeographic;
      case "whitespace", "wspace" -> UNICODE_SPACE;
      case "asciihexdigit", "ahex" -> posix("xdigit");
      case "hexdigit", "hex" -> ranges("09AFaf０９ＡＦａｆ");
      case "joincontrol", "joinc" -> jdkClass("\\p{IsJoin_Control}");
      case "noncharactercodepoint", "nchar" -> jdkClass("\\p{IsNoncharacter_Code_Point}");
      default -> script(name.replaceFirst("^(sc|script)=", ""));
    };
  }

  private static @Nullable IntPredicate category(String name) {
    if (name.equals("lc") || name.equals("casedletter")) {
      return jdkClass("\\p{LC}");
    }
    for (int at = 0; at < CATEGORY_NAMES.size(); at += 2) {
      String brief = CATEGORY_NAMES.get(at + 1);
      if (name.equals(CATEGORY_NAMES.get(at)) || name.equalsIgnoreCase(brief)) {
        return brief.equals("Cn")
            ? c -> Character.getType(c) == Character.UNASSIGNED
            : c -> CATEGORIES.get(Character.getType(c)).startsWith(brief);
      }
    }
    return null;
  }

  private static @Nullable IntPredicate script(String name) {
    String full = name;
    for (Character.UnicodeScript script : Character.UnicodeScript.values()) {
      full = script.name().replace("_", "").equalsIgnoreCase(name) ? script.name() : full;
    }
    try {
      Character.UnicodeScript script = Character.UnicodeScript.forName(full);
      return c -> Character.UnicodeScript.of(c) == script;
    } catch (IllegalArgumentException unknown) {
      return null;
    }
  }

  /** Returns the set with every other case of its members added. */
  static IntPredicate folded(IntPredicate set) {
    return c ->
        set.test(c) || Orbits.BY_FOLD.getOrDefault(fold(c), List.of()).stream().anyMatch(set::test);
  }

  /** Simple case folding leaves the Turkish dotted and dotless i alone. */
  private static int fold(int c) {
    return c == 0x130 || c == 0x131 ? c : Character.toLowerCase(Character.toUpperCase(c));
  }

  /** Returns the same set, remembering its answers for code points of one and two bytes. */
  static IntPredicate cached(IntPredicate set) {
    // Threads may race here: each writes the same value.
    byte[] known = new byte[0x800];
    return c -> {
      if (c >= known.length) {
        return set.test(c);
      }
      if (known[c] == 0) {
        known[c] = (byte) (set.test(c) ? 1 : -1);
      }
      return known[c] > 0;
    };
  }

  /** Built on first use. */
  private static final class Orbits {
    /** No plane after the second has letters with case. */
    private static final int CASED_LIMIT = 0x20000;

    static final Map<Integer, List<Integer>> BY_FOLD = build();

    private static Map<Integer, List<Integer>> build() {
      Map<Integer, List<Integer>> orbits = new HashMap<>();
      for (int c = 0; c < CASED_LIMIT; c++) {
        if (fold(c) != c) {
          orbits.computeIfAbsent(fold(c), folded -> new ArrayList<>(List.of(folded))).add(c);
        }
      }
      return orbits;
    }
  }
}
